# An office in Kyushu on fixed time-of-use rates, with the fuel and island adjustments of rider 22.
# The readings, rates and prices are made up. To check an invoice, copy this folder and put in your own.
title:
  ja: 固定単価の事務所（2026年10月）
  en: An office on fixed rates, October 2026
tariff: ennet-retail
facts:
  # From one meter day to the eve of the next. This is the October bill.
  period: {from: 2026-09-10, to: 2026-10-09}
  area: kyushu
  voltage: high

  # Under 500 kW, contract power is the highest demand of this month and the eleven before.
  # For a negotiated contract, write `contract_type: negotiated` and `contract_power` instead.
  contract_type: demand_based
  demand_history:
    - {month: 2025-11, max_demand: 262}
    - {month: 2025-12, max_demand: 298}
    - {month: 2026-01, max_demand: 321}
    - {month: 2026-02, max_demand: 315}
    - {month: 2026-03, max_demand: 284}
    - {month: 2026-04, max_demand: 251}
    - {month: 2026-05, max_demand: 263}
    - {month: 2026-06, max_demand: 302}
    - {month: 2026-07, max_demand: 338}
    - {month: 2026-08, max_demand: 352}
    - {month: 2026-09, max_demand: 347}

  # The contract's rates, tax included, in 円/kW and 円/kWh.
  basic_rate: 1782.40
  rate_plan: time_of_use
  energy_rates:
    - {band: peak, rate: 19.85}
    - {band: summer_daytime, rate: 17.42}
    - {band: other_daytime, rate: 16.38}
    - {band: night, rate: 12.06}

  meter: {file: meter.csv}
  power_factor: 98

  # The contract names the rider. Riders 23 to 26 also need `spot_prices` in most areas.
  adjustment_rider: rider_22
  # Average import prices in 円/kl and 円/t. The bill picks its window's row, so keep adding rows.
  fuel_prices:
    - {first_month: 2026-04, last_month: 2026-06, crude_oil: 72480, lng: 86310, coal: 20270}
    - {first_month: 2026-05, last_month: 2026-07, crude_oil: 73950, lng: 87120, coal: 20640}

  # The levy is at the published rate. For a year that yakkan does not hold yet, give it:
  # levy_rates:
  #   - {year: 2027, rate: ...}

# `yakkan test` checks these. Remove them from your copy, or put in the figures of your invoice.
expect:
  retail_bill: 2728938
  billed_contract_power: 352
  basic_charge: 545842.18
  energy_charge: 1607117.29
  adjustment_charge: 149101.04
  renewable_levy: 426878
