title: {ja: 九州電力 電源Ⅰ′厳気象対応調整力の公募, en: Kyushu reserve-capacity tender}
document:
  ja: 九州電力株式会社 送配電カンパニー「平成30年度 電源Ⅰ′厳気象対応調整力 募集要綱（追加募集）」（2018年11月27日）
  en: Kyushu Electric Power's terms for its additional tender for severe-weather reserve (電源Ⅰ′), issued 2018-11-27
in_force_from: 2018-11-27
in_force_to: 2020-03-31
picked_by: period
result: awarded_cost
heading:
  ja: "入札 {count(bids)} 件 · 契約電力 {contract_power}"
  en: "{count(bids)} bids · contract for {contract_power}"
uses: [calendar, meter]
