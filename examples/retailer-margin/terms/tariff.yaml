# A retailer's margin on one customer: two whole tariffs on one meter file, and the retailer's own purchase.
# The purchase and the margin are no document's provisions, so they are cited by name.
id: retailer-margin
title: {ja: 小売の粗利, en: Retailer's margin}
picked_by: period
result: margin
results: [margin, margin_after_levy]

uses:
  - meter
  - jepx
  - from: ennet-retail@2026-04-01
    as: ennet
    with:
      period: period
      meter: meter
      spot_prices: spot_prices
      contract_power: contract_power
      power_factor: power_factor
      area: chubu
      voltage: high
      contract_type: negotiated
  - from: chubu-pg-wheeling@2023-04-01
    as: wheeling
    with:
      period: period
      meter: meter
      contract_power: contract_power
      power_factor: power_factor

facts:
  period:
    label: {ja: 算定期間, en: Billing period}
    type: period
  meter:
    label: {ja: 30分ごとの使用電力量, en: Half-hourly meter readings}
    layout: half_hour_energy
  spot_prices:
    label: {ja: JEPX のスポット市場価格, en: JEPX day-ahead prices}
    layout: jepx_spot
  contract_power:
    label: {ja: 契約電力, en: Contract power}
    unit: kW
  power_factor:
    label: {ja: 力率, en: Power factor}
    unit: "%"

rules:
  slots:
    clause: 調達
    label: {ja: 算定期間の各30分, en: Half-hours of the period}
    rows:
      start: half_hours(period)

  bought_energy:
    clause: 調達
    label: {ja: 損失を含む調達電力量, en: Energy bought with its losses}
    each: slots
    value: meter[start].energy / (1 - wheeling_loss_rates[high].rate)

  slot_cost:
    clause: 調達
    label: {ja: 30分ごとの調達額（税抜）, en: Cost of the half-hour before tax}
    each: slots
    value: bought_energy * spot_prices[start].chubu

  purchase:
    clause: 調達
    label: {ja: JEPX からの調達, en: Purchase at JEPX}
    note:
      ja: "{round(sum(slots.bought_energy), 1 kWh)} × 30分ごとの中部エリアプライス（税込）"
      en: "{round(sum(slots.bought_energy), 1 kWh)} at Chubu's half-hourly prices, with tax"
    one_line: true
    value: round(sum(slots.slot_cost) * (1 + ennet_consumption_tax_rate), 1円)

  margin:
    clause: 粗利
    label: {ja: 粗利, en: Margin}
    value: ennet_retail_bill - wheeling_supply_point_bill - purchase

  margin_after_levy:
    clause: 粗利
    label: {ja: 賦課金を納付した後の粗利, en: Margin once the levy is handed over}
    value: margin - ennet_renewable_levy
