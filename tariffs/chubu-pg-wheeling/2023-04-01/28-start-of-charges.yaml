article: {clause: 28, ja: 料金の適用開始の時期, en: When charges start}

no_calculation:
  - clause: 28
    ja: period の初日として入力する
    en: Entered as the first day of period
