# The expected values are model-derived.
title: A half-hour with everything sold on, or with no demand, earns no discount
tariff: chubu-pg-wheeling
calculate: proximity_discount
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high}
    - {point: b, voltage: extra_high}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
  proximity_plants:
    - {plant: near, group: s, prefecture: 長野県, municipality: 坂城町, receiving_voltage: 6000}
  proximity_meter: {file: data/settlement-flat-proximity-meter.csv}
  proximity_plans: {file: data/settlement-flat-proximity-plans.csv}
  demand_trades: {file: data/settlement-flat-trades.csv}
  load_adjustments:
    - {start: 2023-09-01 00:30, point: a, energy: -962}
    - {start: 2023-09-01 00:30, point: b, energy: -975}
expect:
  proximity_energy_to_6kv: 1518
  proximity_discount: 956
---
title: On the other reading only the month's discount energy is rounded
tariff: chubu-pg-wheeling
calculate: proximity_discount
readings: {proximity_rounded_by_half_hour: other}
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high}
    - {point: b, voltage: extra_high}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
  proximity_plants:
    - {plant: near, group: s, prefecture: 長野県, municipality: 坂城町, receiving_voltage: 6000}
  proximity_meter: {file: data/settlement-flat-proximity-meter.csv}
  proximity_plans: {file: data/settlement-flat-proximity-plans.csv}
  demand_trades: {file: data/settlement-flat-trades.csv}
  load_adjustments:
    - {start: 2023-09-01 00:30, point: a, energy: -962}
    - {start: 2023-09-01 00:30, point: b, energy: -975}
expect:
  proximity_energy_to_6kv: 1533
  proximity_discount: 965
---
title: The proximity discount needs the trades
tariff: chubu-pg-wheeling
calculate: proximity_discount
facts:
  period: {from: 2023-09-01, to: 2023-09-01}
  imbalance_prices: {file: data/settlement-flat-prices.csv}
  demand_points:
    - {point: a, voltage: high}
    - {point: b, voltage: extra_high}
  demand_meter: {file: data/settlement-flat-demand-meter.csv}
  demand_plan: {file: data/settlement-flat-demand-plan.csv}
  proximity_plants:
    - {plant: near, group: s, prefecture: 長野県, municipality: 坂城町, receiving_voltage: 6000}
  proximity_meter: {file: data/settlement-flat-proximity-meter.csv}
  proximity_plans: {file: data/settlement-flat-proximity-plans.csv}
refused: demand_trades
---
title: Every listed municipality is a district, but only in its own prefecture
tariff: chubu-pg-wheeling
calculate: proximity_eligible
facts:
  proximity_plants: {file: data/settlement-districts.csv}
expect:
  proximity_eligible:
    namesake: false
    elsewhere: false
    豊橋市: true
    一宮市: true
    瀬戸市: true
    半田市: true
    春日井市: true
    豊川市: true
    津島市: true
    刈谷市: true
    安城市: true
    西尾市: true
    蒲郡市: true
    犬山市: true
    常滑市: true
    江南市: true
    小牧市: true
    稲沢市: true
    東海市: true
    大府市: true
    知立市: true
    尾張旭市: true
    高浜市: true
    岩倉市: true
    豊明市: true
    日進市: true
    田原市: true
    愛西市: true
    清須市: true
    北名古屋市: true
    弥富市: true
    みよし市: true
    あま市: true
    長久手市: true
    東郷町: true
    豊山町: true
    大口町: true
    扶桑町: true
    大治町: true
    蟹江町: true
    飛島村: true
    阿久比町: true
    東浦町: true
    南知多町: true
    美浜町: true
    幸田町: true
    静岡市: true
    浜松市: true
    富士市: true
    磐田市: true
    焼津市: true
    掛川市: true
    藤枝市: true
    袋井市: true
    湖西市: true
    御前崎市: true
    菊川市: true
    牧之原市: true
    吉田町: true
    四日市市: true
    伊勢市: true
    桑名市: true
    鈴鹿市: true
    亀山市: true
    いなべ市: true
    木曽岬町: true
    東員町: true
    朝日町: true
    玉城町: true
    岐阜市: true
    多治見市: true
    羽島市: true
    土岐市: true
    各務原市: true
    瑞穂市: true
    岐南町: true
    笠松町: true
    輪之内町: true
    安八町: true
    北方町: true
    坂祝町: true
    富加町: true
    岡谷市: true
    諏訪市: true
    中野市: true
    千曲市: true
    南箕輪村: true
    坂城町: true
---
title: A prefecture without its 県 is refused, not passed over
tariff: chubu-pg-wheeling
calculate: proximity_eligible
facts:
  proximity_plants:
    - {plant: near, group: s, prefecture: 愛知, municipality: 豊橋市, receiving_voltage: 200}
refused: proximity_plants
---
title: Plants that earn nothing need no period, meter or trades
tariff: chubu-pg-wheeling
calculate: scheduled_total
facts:
  proximity_plants:
    - {plant: far, group: s, prefecture: 愛知県, municipality: 名古屋市, receiving_voltage: 6000}
  point_bills:
    - {point: a, date: 2023-10-05, amount: 2000}
expect:
  scheduled_total: 2000
  proximity_discount: 0
  discount_carried_forward: 0
