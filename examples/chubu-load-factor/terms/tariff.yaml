# Chubu's terms, with the energy worked out from a load factor. The terms themselves have no such fact.
title:
  ja: 中部電力PG 託送供給等約款（負荷率による試算）
  en: Chubu PG wheeling, by load factor
extends: chubu-pg-wheeling@2023-04-01
result: bill_at_load_factor

facts:
  load_factor:
    label: {ja: 負荷率, en: Load factor}
    about:
      ja: 契約電力で期間中使い続けた場合の電力量に対する、実際の電力量の割合。
      en: The energy used, as a share of what the contract power would give all through the period.
    unit: "%"
    min: 0%
    max: 100%

rules:
  bill_at_load_factor:
    clause: 19(1)ロ
    label: {ja: 送電サービス料金と契約超過金, en: Supply-point bill}
    with:
      energy: contract_power * length(period) * load_factor
      max_demand: contract_power
    value: supply_point_bill
