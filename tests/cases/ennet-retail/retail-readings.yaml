# The other meanings of readings. The expected values are model-derived.
#
# data/two-days.csv is Thursday 9 and Friday 10 July 2026, 19,470.8 kWh in all. Each half-hour has 200 kWh, but for
#   the 9th:  200.4 from 03:00; 400, 300 and 150 from 10:00
#   the 10th: 240 and 180.4 from 10:00
# Above a base power of 400 kW, the two uses of the backup draw 200 + 100 and 40 kWh.
# data/two-days-spot.csv is 10 yen throughout, or 11 with tax.

# Tuesday 22 September has no name of its own. Under the meaning used it is a holiday.
title: "The day between two holidays is a weekday if only named holidays count"
tariff: ennet-retail
calculate: bands_in_period
readings: {substitute_holidays: other}
facts:
  period: {from: 2026-09-22, to: 2026-09-22}
  area: tokyo
  rate_plan: weekday_holiday
expect:
  bands_in_period: [summer_weekday]
---
# Wednesday 6 May stands in for Sunday 3 May. Under the meaning used it is a holiday.
title: "A substitute holiday is a weekday if only named holidays count"
tariff: ennet-retail
calculate: bands_in_period
readings: {substitute_holidays: other}
facts:
  period: {from: 2026-05-06, to: 2026-05-06}
  area: tokyo
  rate_plan: weekday_holiday
expect:
  bands_in_period: [other_weekday]
---
# It follows the day between two holidays.
title: "The equinox is a named holiday under either meaning"
tariff: ennet-retail
calculate: bands_in_period
readings: {substitute_holidays: other}
facts:
  period: {from: 2026-09-23, to: 2026-09-23}
  area: tokyo
  rate_plan: weekday_holiday
expect:
  bands_in_period: [summer_holiday]
---
# Monday 4 May follows a holiday on a Sunday, but has a name of its own.
title: "Greenery Day is a named holiday under either meaning"
tariff: ennet-retail
calculate: bands_in_period
readings: {substitute_holidays: other}
facts:
  period: {from: 2026-05-04, to: 2026-05-04}
  area: tokyo
  rate_plan: weekday_holiday
expect:
  bands_in_period: [other_holiday]
---
# (500 x 1,000 + 1,000 x 20) x 110% + 1,000 x 1.69 + 1,000 x 4.18 = 577,870, against 525,870.
title: "Tax on top falls on the contract's rates, not on the adjustment or the levy"
tariff: ennet-retail
calculate: retail_bill
readings: {rates_include_tax: other}
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: chubu
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy_rates: [{band: all_day, rate: 20}]
  energy: 1000
  max_demand: 400
  power_factor: 85
  adjustment_rider: rider_22
  fuel_prices: {file: data/fuel-prices.csv}
  levy_rates: {file: data/levy-rates.csv}
expect:
  retail_bill: 577870
---
# 20% x (500 x 1,000 + 1,000 x 10) x 110% = 112,200, against 102,000.
title: "Tax on top falls on a settlement too"
tariff: ennet-retail
calculate: temporary_settlement
readings: {rates_include_tax: other}
facts:
  settlement_event: termination
  supply_start_date: 2026-06-01
  agreed_termination_date: 2026-07-01
  settlement_powers: [{supply: regular}]
  past_basic_lines:
    - {first_day: 2026-06-01, supply: regular, contract_power: 500, rate: 1000, factor: 100, days: 30, month_days: 30}
  past_energy_lines: [{first_day: 2026-06-01, supply: regular, band: all, energy: 1000, rate: 10}]
expect:
  temporary_settlement: 112200
---
# 19,470.8 rounds to 19,471. Rounded apart, daytime and night each lose 0.4, which gives 19,470.
title: "The metered sum, backup included, rounds up where its bands round down"
tariff: ennet-retail
calculate: billed_energy
readings: {monthly_energy_rounding: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: tokyo
  meter: {file: data/two-days.csv}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  backup_supply: shared_meter
  backup_contract_power: 300
  agreed_base_power: 400
  backup_uses:
    - {start: 2026-07-09 10:00, end: 2026-07-09 11:30, condition: outage}
    - {start: 2026-07-10 10:00, end: 2026-07-10 11:00, condition: outage}
  rate_plan: time_of_use
expect:
  billed_energy: 19471
---
# 19,470.8 rounds to 19,471. Rounded apart, 11,470.4 and 8,000.4 give 19,470.
title: "The metered sum rounds up where a hybrid's two parts round down"
tariff: ennet-retail
calculate: billed_energy
readings: {monthly_energy_rounding: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: tokyo
  meter: {file: data/two-days.csv}
  menu: vertical_hybrid
  procurement_start_hour: 8
  procurement_end_hour: 22
expect:
  billed_energy: 19471
---
# 19,470.8 rounds to 19,471. Rounded apart, the bands give 19,470.
title: "On the market menu the rounded sum is all procured, and none is left to adjust"
tariff: ennet-retail
calculate: procured_energy
readings: {monthly_energy_rounding: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: tokyo
  meter: {file: data/two-days.csv}
  menu: market
  rate_plan: time_of_use
expect:
  procured_energy: 19471
  adjusted_energy: 0
---
# (210 - 200 x 103%) x 100 x 1.5 = 600, against (210 - 200) x 100 x 1.5 = 1,500.
title: "Against the corrected contract, a reserve's excess is smaller"
tariff: ennet-retail
calculate: reserve_excess_charge
readings: {reserve_correction: other}
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: extra_high
  contract_type: negotiated
  contract_power: 500
  reserve_supply: true
  reserve_used: true
  reserve_voltage: high
  reserve_contract_power: 200
  reserve_basic_rate: 100
  reserve_energy: 50
  reserve_max_demand: 210
expect:
  reserve_excess_charge: 600
---
# Its 11.5 hours are fewer than last month's idle ones, so its 0.4 + 200 + 100 kWh go and the second use's 40 stay, against 340.
# Regular energy is 19,470.8 - 340.4 either way: 19,130 + 40 = 19,170.
title: "A use that counts as last month's takes its energy out of this bill"
tariff: ennet-retail
calculate: backup_energy
readings: {use_that_runs_on: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: tokyo
  meter: {file: data/two-days.csv}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  backup_supply: shared_meter
  backup_contract_power: 300
  agreed_base_power: 400
  backup_uses:
    - {start: 2026-07-08 00:00, end: 2026-07-09 11:30, condition: outage}
    - {start: 2026-07-10 10:00, end: 2026-07-10 11:00, condition: outage}
expect:
  backup_energy: 40
  billed_energy: 19170
---
# 100 x 2,000 x 30% x (100% - 10%) = 54,000, against 60,000.
title: "An idle backup may take the site's power factor"
tariff: ennet-retail
calculate: backup_basic_charge
readings: {idle_backup_power_factor: other}
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  energy: 1000
  power_factor: 95
  backup_supply: separate_meter
  backup_contract_power: 100
  backup_basic_rate: 2000
  backup_idle_ratio: 30
expect:
  backup_basic_charge: 54000
---
# 100 x 2,000 x 30% = 60,000.
title: "An idle backup takes 85% under either meaning if the whole site used nothing"
tariff: ennet-retail
calculate: backup_basic_charge
readings: {idle_backup_power_factor: other}
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  energy: 0
  power_factor: 95
  backup_supply: separate_meter
  backup_contract_power: 100
  backup_basic_rate: 2000
  backup_idle_ratio: 30
expect:
  backup_basic_charge: 60000
---
# The second use peaks at 480 kW, within 500. That leaves the first use's 200 + 100 = 300 kWh, against 340.
title: "Tested on its own, a use that stays within the regular contract is none"
tariff: ennet-retail
calculate: backup_energy
readings: {backup_peaks: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: tokyo
  meter: {file: data/two-days.csv}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  backup_supply: shared_meter
  backup_contract_power: 300
  agreed_base_power: 400
  backup_uses:
    - {start: 2026-07-09 10:00, end: 2026-07-09 11:30, condition: outage}
    - {start: 2026-07-10 10:00, end: 2026-07-10 11:00, condition: outage}
expect:
  backup_energy: 300
---
# The base is 220 kWh a half-hour. 180 + 80 - 70 = 190, and 20 - 39.6 counts as 0. Without netting, 180 + 80 + 20 = 280.
title: "Shortfalls are netted within a use, and a use never goes below zero"
tariff: ennet-retail
calculate: backup_energy
readings: {no_netting_below_base: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: tokyo
  meter: {file: data/two-days.csv}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  backup_supply: shared_meter
  backup_contract_power: 300
  agreed_base_power: 440
  backup_uses:
    - {start: 2026-07-09 10:00, end: 2026-07-09 11:30, condition: outage}
    - {start: 2026-07-10 10:00, end: 2026-07-10 11:00, condition: outage}
expect:
  backup_energy: 190
---
# 300 kW allows 150 kWh a half-hour: 150 + 100 + 40 = 290, and 19,470.8 - 290 is regular. The month's cap of 750 leaves all 340.
title: "A cap on each half-hour binds where the month's does not"
tariff: ennet-retail
calculate: backup_energy
readings: {monthly_backup_cap: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: tokyo
  meter: {file: data/two-days.csv}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  backup_supply: shared_meter
  backup_contract_power: 300
  agreed_base_power: 400
  backup_uses:
    - {start: 2026-07-09 10:00, end: 2026-07-09 11:30, condition: outage}
    - {start: 2026-07-10 10:00, end: 2026-07-10 11:00, condition: outage}
expect:
  backup_energy: 290
  band_energy: {all_day: 19181}
---
# (800 - 600) x 1,000 x 1.5 = 300,000. Against the larger contract of 900 kW there is none.
title: "A peak before the contract is raised is an excess of its own part"
tariff: ennet-retail
calculate: excess_charge
readings: {one_peak_a_month: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: tokyo
  meter: {file: data/two-days.csv}
  voltage: high
  contract_type: negotiated
  contract_power: 600
  basic_rate: 1000
  power_factor: 85
  contract_changes: [{date: 2026-07-10, contract_power: 900}]
expect:
  excess_charge: 300000
---
# (800 - 100 - 500) x 1,000 x 1.5 = 300,000, against (800 - 100 - 600) x 1,000 x 1.5 = 150,000.
title: "A part's own peak leaves out the backup's demand"
tariff: ennet-retail
calculate: excess_charge
readings: {one_peak_a_month: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: tokyo
  meter: {file: data/two-days.csv}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  backup_supply: shared_meter
  backup_contract_power: 100
  agreed_base_power: 400
  backup_uses:
    - {start: 2026-07-09 10:00, end: 2026-07-09 11:30, condition: outage}
    - {start: 2026-07-10 10:00, end: 2026-07-10 11:00, condition: outage}
  basic_rate: 1000
  power_factor: 85
  excess_cause: regular
  contract_changes: [{date: 2026-07-10, contract_power: 600}]
expect:
  excess_charge: 300000
---
# 27 February 2028 is a Sunday.
title: "If every due date moves, a card's Sunday the 27th becomes Monday"
tariff: ennet-retail
calculate: due_date
readings: {dates_that_move: other}
facts:
  period: {from: 2028-01-01, to: 2028-01-31}
  payment_method: credit_card
expect:
  due_date: 2028-02-28
---
# 5 September 2026 is a Saturday.
title: "If every due date moves, a debit on a Saturday is due on Monday"
tariff: ennet-retail
calculate: due_date
readings: {dates_that_move: other}
facts:
  payment_method: direct_debit
  debit_date: 2026-09-05
expect:
  due_date: 2026-09-07
---
# 4 October 2026 is a Sunday.
title: "If every due date moves, an agreed Sunday becomes Monday"
tariff: ennet-retail
calculate: due_date
readings: {dates_that_move: other}
facts:
  agreed_due_date: 2026-10-04
expect:
  due_date: 2026-10-05
---
# 19,470.8 x 11 = 214,178.80, against (19,470.8 - 340) x 11 = 210,438.80 with 340 kWh adjusted.
title: "On the market menu, procured backup bears the market price and no adjustment"
tariff: ennet-retail
calculate: procurement_charge
readings: {what_is_procured: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: tokyo
  meter: {file: data/two-days.csv}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  backup_supply: shared_meter
  backup_contract_power: 300
  agreed_base_power: 400
  backup_uses:
    - {start: 2026-07-09 10:00, end: 2026-07-09 11:30, condition: outage}
    - {start: 2026-07-10 10:00, end: 2026-07-10 11:00, condition: outage}
  menu: market
  wheeling_loss_rate: 0
  spot_prices: {file: data/two-days-spot.csv}
expect:
  procurement_charge: 214178.8
  adjusted_energy: 0
---
# From 10:00 to 10:30, (400 + 240) x 11 = 7,040, against (200 + 200) x 11 = 4,400. 19,471 - 640 = 18,831 is adjusted.
title: "A vertical hybrid procures the backup of its hours alone"
tariff: ennet-retail
calculate: procurement_charge
readings: {what_is_procured: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: tokyo
  meter: {file: data/two-days.csv}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  backup_supply: shared_meter
  backup_contract_power: 300
  agreed_base_power: 400
  backup_uses:
    - {start: 2026-07-09 10:00, end: 2026-07-09 11:30, condition: outage}
    - {start: 2026-07-10 10:00, end: 2026-07-10 11:00, condition: outage}
  menu: vertical_hybrid
  procurement_start_hour: 10
  procurement_end_hour: 10.5
  wheeling_loss_rate: 0
  spot_prices: {file: data/two-days-spot.csv}
expect:
  procurement_charge: 7040
  adjusted_energy: 18831
---
# Above 250 kWh a half-hour lie 150 + 50, and 200 x 11 = 2,200; regular energy alone never gets there.
# The mornings hold 4,270.4 kWh, of which 4,070.4 is adjusted.
title: "A horizontal hybrid procures the backup that lifts the whole load above the base"
tariff: ennet-retail
calculate: procurement_charge
readings: {what_is_procured: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: tokyo
  meter: {file: data/two-days.csv}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  backup_supply: shared_meter
  backup_contract_power: 300
  agreed_base_power: 400
  backup_uses:
    - {start: 2026-07-09 10:00, end: 2026-07-09 11:30, condition: outage}
    - {start: 2026-07-10 10:00, end: 2026-07-10 11:00, condition: outage}
  menu: horizontal_hybrid
  base_contract_power: 500
  adjustment_rider: rider_26
  wheeling_loss_rate: 0
  spot_prices: {file: data/two-days-spot.csv}
expect:
  procurement_charge: 2200
  adjusted_energy: 19271
  band_adjusted_energy: {morning: 4070, midday: 2400, evening: 4800, night: 8000}
---
# Under the meaning used, 08:00 to 22:00 of both days is 11,470 kWh.
title: "Hokuriku's table names no weekday, so nothing is procured"
tariff: ennet-retail
calculate: procured_energy
readings: {meaning_of_weekday: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: hokuriku
  meter: {file: data/two-days.csv}
  menu: vertical_hybrid
  procurement_start_hour: 8
  procurement_end_hour: 22
expect:
  procured_energy: 0
---
# Under the meaning used, 11,470 kWh.
title: "Rider 26 is not named in the clause, so nothing is procured"
tariff: ennet-retail
calculate: procured_energy
readings: {meaning_of_weekday: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: tokyo
  meter: {file: data/two-days.csv}
  adjustment_rider: rider_26
  menu: vertical_hybrid
  procurement_start_hour: 8
  procurement_end_hour: 22
expect:
  procured_energy: 0
---
# 11,470.4 less 12 half-hours of 200 kWh is 9,070.4.
title: "Chugoku's table leaves the summer peak out of its weekdays"
tariff: ennet-retail
calculate: procured_energy
readings: {meaning_of_weekday: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: chugoku
  meter: {file: data/two-days.csv}
  menu: vertical_hybrid
  procurement_start_hour: 8
  procurement_end_hour: 22
expect:
  procured_energy: 9070
---
# July's row has March to May, against June's February to April. Hokuriku's market window moves a month with it.
title: "A month from 1 July to 1 August may take the row of July"
tariff: ennet-retail
calculate: fuel_window_start
readings: {meter_day_on_the_first: other}
facts:
  period: {from: 2026-07-01, to: 2026-08-01}
  area: hokuriku
  adjustment_rider: rider_23
expect:
  fuel_window_start: 2026-03-01
  fuel_window_end: 2026-05-31
  market_window_start: 2026-07-21
  market_window_end: 2026-08-20
---
# 72,584 x 0.1173 + 85,257 x 0.0643 + 20,848 x 1.1607 is 38,200 to the hundred, and (38,200 - 35,600) x 0.144 / 1,000 is 0.37.
# 19,471 x 0.37 = 7,204.27. The market part would add 19,470 x (13.60 - 11.60) x 0.5.
title: "A Tokyo contract that names only the fuel adjustment bears no market part"
tariff: ennet-retail
calculate: adjustment_charge
readings: {tokyo_under_rider_26: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: tokyo
  meter: {file: data/two-days.csv}
  voltage: high
  adjustment_rider: rider_26
  fuel_prices: {file: data/fuel-prices.csv}
  market_coefficient: 0.5
  determined_band_prices:
    - {band: morning, price: 13.6}
    - {band: midday, price: 13.6}
    - {band: evening, price: 13.6}
    - {band: night, price: 13.6}
expect:
  adjustment_charge: 7204.27
---
# All 19,470.8 kWh is night, against 8,000.4.
title: "Read literally, Thursday and Friday are night all day"
tariff: ennet-retail
calculate: band_adjusted_energy
readings: {days_of_the_four_bands: other}
facts:
  period: {from: 2026-07-09, to: 2026-07-10}
  area: tokyo
  meter: {file: data/two-days.csv}
  adjustment_rider: rider_26
expect:
  band_adjusted_energy: {morning: 0, midday: 0, evening: 0, night: 19471}
---
# Under the meaning used it is night all day.
title: "Read literally, a Sunday has all four bands"
tariff: ennet-retail
calculate: bands_in_period
readings: {days_of_the_four_bands: other}
facts:
  period: {from: 2026-07-12, to: 2026-07-12}
  area: tokyo
  adjustment_rider: rider_26
  rate_plan: four_band
expect:
  bands_in_period: [morning, midday, evening, night]
