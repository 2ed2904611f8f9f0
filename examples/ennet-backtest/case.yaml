# What an office in Kyushu would have paid in fiscal 2024 on Ennet's 2026 terms and a quoted set of rates.
# The readings, rates and prices are made up. docs/months.md walks through it.
title:
  ja: 事務所の2024年度の実績による試算
  en: An office, backtested on fiscal 2024
# @VERSION applies these terms although they were not yet in force.
tariff: ennet-retail@2026-04-01
facts:
  area: kyushu
  voltage: high
  contract_type: demand_based
  # The opening values: the eleven months before the first.
  demand_history:
    - {month: 2023-05, max_demand: 248}
    - {month: 2023-06, max_demand: 271}
    - {month: 2023-07, max_demand: 318}
    - {month: 2023-08, max_demand: 324}
    - {month: 2023-09, max_demand: 296}
    - {month: 2023-10, max_demand: 249}
    - {month: 2023-11, max_demand: 246}
    - {month: 2023-12, max_demand: 276}
    - {month: 2024-01, max_demand: 293}
    - {month: 2024-02, max_demand: 288}
    - {month: 2024-03, max_demand: 259}
  power_factor: 100
  meter: {file: meter.csv}

  # On the market-linked menu each half-hour costs that half-hour's area price, on top of these rates.
  menu: market
  basic_rate: 980.10
  energy_rates:
    - {band: all_day, rate: 4.62}
  wheeling_loss_rate: 3.2
  # A row a day of the area that its title names. The yearly file of JEPX, spot_summary_2024.csv, will do as well.
  spot_prices: {file: spot-prices.csv}

  adjustment_rider: rider_25
  levy_rates:
    - {year: 2023, rate: 1.40}
    - {year: 2024, rate: 3.49}
