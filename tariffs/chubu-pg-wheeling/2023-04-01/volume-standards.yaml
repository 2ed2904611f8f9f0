article: {clause: 別冊, ja: 系統連系技術要件・標準設計基準, en: Technical requirements and design standards}

no_calculation:
  - clause: 別冊1
    ja: 低圧の連系の技術要件
    en: Engineering requirements at low voltage
  - clause: 別冊2
    ja: 高圧の連系の技術要件
    en: Engineering requirements at high voltage
  - clause: 別冊3
    ja: 特別高圧の連系の技術要件
    en: Engineering requirements at extra-high voltage
  - clause: 別冊4
    ja: 標準設計の基準。その結果をこう長や工事費として入力する
    en: The standard design, whose lengths and costs are entered as facts
  - clause: 様式
    ja: 申請に添付された原価の表。料金率の根拠であり、料金の算定には使わない
    en: The cost tables of the filing, which justify the rates and compute no charge
