article: {clause: 49, ja: 託送供給等の停止の解除, en: Lifting a suspension}

no_calculation:
  - clause: 49
    ja: 再開の手続き
    en: Procedure for resuming supply
