article: {clause: 附則11, ja: 再エネ海域利用法に係る特別措置, en: Offshore wind studies}

no_calculation:
  - clause: 附則11
    ja: 誰が9の検討料を払うかの定め
    en: Says who pays the study fee of Article 9
