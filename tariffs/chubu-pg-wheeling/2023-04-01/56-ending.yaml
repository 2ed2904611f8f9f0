article: {clause: 56, ja: 契約の廃止, en: Ending a contract}

no_calculation:
  - clause: 56
    ja: 消滅日を決める定め。その日は入力する
    en: Fixes the end date, which is a fact
