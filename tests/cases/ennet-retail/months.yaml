title: A month hands on its billed demand, its meter day and its last contract power
tariff: ennet-retail
facts:
  period: {from: 2026-07-15, to: 2026-08-09}
  meter_period: {from: 2026-07-10, to: 2026-08-09}
  voltage: high
  energy: 100000
  max_demand: 550
  metered_at_other_voltage: true
  contract_changes:
    - {date: 2026-07-20, contract_power: 650}
    - {date: 2026-08-09, contract_power: 700}
    - {date: 2026-08-10, contract_power: 800}
expect:
  # 550 × 1.03 = 566.5
  remembered_demand: 567
  opening_meter_day: 2026-07-10
  next_contract_power: 700
