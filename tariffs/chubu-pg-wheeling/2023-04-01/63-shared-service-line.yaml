article: {clause: 63, ja: 接続引込線等, en: Branch and shared service lines}

no_calculation:
  - clause: 63
    ja: 誰が施設するかの定め
    en: Who builds them
