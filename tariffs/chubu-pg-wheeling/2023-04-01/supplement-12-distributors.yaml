article: {clause: 附則12, ja: バランシンググループの設定に係る特別措置, en: Groups that reach into a distributor's area}

no_calculation:
  - clause: 附則12
    ja: 算式は24から27、32と同じ。配電事業者の区域の地点は demand_points（loss_rate つき）や plants に加えて計算する
    en: The formulas are those of 24 to 27 and 32; list a distributor's points in demand_points, with their loss_rate, and its plants in plants
