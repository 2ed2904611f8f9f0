article: {clause: 附則1, ja: この約款の実施期日, en: Commencement}

no_calculation:
  - clause: 附則1
    ja: 実施期日は版の in_force_from である
    en: The date is the version's in_force_from
