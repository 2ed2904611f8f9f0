article: {clause: 62, ja: 地中引込線, en: Underground service lines}

no_calculation:
  - clause: 62
    ja: 誰が施設するかの定め。費用は70と74で算定する
    en: Who builds them; they are charged under 70 and 74
