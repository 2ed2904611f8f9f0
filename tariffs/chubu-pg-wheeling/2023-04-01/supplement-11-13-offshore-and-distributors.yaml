article: {clause: 附則11〜13, ja: 洋上風力と配電事業者についての特別措置, en: Offshore wind and distributors}

no_calculation:
  - clause: 附則11
    ja: 再エネ海域利用法に係る特別措置。誰が9の検討料を払うかの定め
    en: Offshore wind studies. Says who pays the study fee of Article 9
  - clause: 附則12
    ja: バランシンググループの設定に係る特別措置。算式は24から27、32と同じ。配電事業者の区域の地点は demand_points（loss_rate つき）や plants に加えて計算する
    en: Groups that reach into a distributor's area. The formulas are those of 24 to 27 and 32; list a distributor's points in demand_points, with their loss_rate, and its plants in plants
  - clause: 附則13
    ja: 近接性評価割引額の算定についての特別措置。算式は別表2と同じ。配電事業者の区域の設備は proximity_plants に加えて計算する
    en: Proximity discount in a distributor's area. The formulas are those of Appended Table 2; list a distributor's plants in proximity_plants
