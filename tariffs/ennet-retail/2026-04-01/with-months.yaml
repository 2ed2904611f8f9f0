# What one month hands to the next, for `yakkan bill --months`. No single bill reads these rules.
# Where one is blank, its fact stays as it stood. The ratchet of 6(1)ロ hands on demand_history.

months:
  carries:
    contract_power: next_contract_power
    previous_meter_day: opening_meter_day

  reading_days:
    meter_period: period

  one_month:
    - meter_period
    - energy
    - max_demand
    - reserve_used
    - reserve_energy
    - reserve_max_demand
    - backup_max_demand
    - excess_cause
    - market_coefficient
    - determined_market_price
    - determined_band_prices

rules:
  opening_meter_day:
    clause: 8(2)イ
    label: {ja: この月の初めの計量日, en: Meter day that opened this month}
    value: first(meter_period)

  next_contract_power:
    clause: 10(3)ロ
    label: {ja: 翌月に引き継ぐ契約電力, en: Contract power as changed for next month}
    value: last(changes_in_period.contract_power)
