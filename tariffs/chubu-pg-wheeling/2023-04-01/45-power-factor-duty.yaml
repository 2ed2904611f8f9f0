article: {clause: 45, ja: 力率の保持, en: Keeping the power factor}

no_calculation:
  - clause: 45
    ja: 力率を保つ義務。割引と割増しは20による
    en: A duty; Article 20 prices the power factor
