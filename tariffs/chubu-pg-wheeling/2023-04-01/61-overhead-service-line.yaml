article: {clause: 61, ja: 架空引込線, en: Overhead service lines}

no_calculation:
  - clause: 61
    ja: 誰が施設するかの定め
    en: Who builds them
