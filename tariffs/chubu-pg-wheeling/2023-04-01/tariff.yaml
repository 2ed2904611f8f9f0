title: {ja: 中部電力PG 託送供給等約款, en: Chubu PG wheeling}
document:
  ja: 中部電力パワーグリッド株式会社「託送供給等約款認可申請書」（2022年12月27日）
  en: Chubu Electric Power Grid, application of 2022-12-27 for approval of its wheeling terms
in_force_from: 2023-04-01
# Chubu revised its rates from 2024-04-01.
current_until: 2024-03-31
picked_by: period
# A revision inside a period splits it by days, as 附則15 does for the start of these rates.
split_on: day
split_days: revision_days
result: supply_point_bill
heading: {ja: "{service}", en: "{service}"}
uses: [calendar, consumption_tax, meter]
