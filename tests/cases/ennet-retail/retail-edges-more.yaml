# Edges, then the other meaning of each reading that has one. The expected values are model-derived.

title: "499.5 kW rounds to 500 and may be negotiated"
tariff: ennet-retail
calculate: basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: negotiated
  contract_power: 499.5
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
expect:
  basic_charge: 500000
---
title: "At extra-high voltage a contract under 500 kW is negotiated"
tariff: ennet-retail
calculate: basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: extra_high
  contract_type: negotiated
  contract_power: 450
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
expect:
  basic_charge: 450000
---
title: "A change of contract outside the period does not touch it"
tariff: ennet-retail
calculate: basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
  contract_changes: [{date: 2026-08-01, contract_power: 900}]
expect:
  basic_charge: 500000
  billed_contract_power: 500
---
title: "An agreed reduction has lapsed in its thirteenth month"
tariff: ennet-retail
calculate: billed_contract_power
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: demand_based
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
  equipment_reduction_month: 2025-07
  reduced_contract_power: 480
  demand_history:
    - {month: 2025-08, max_demand: 450}
    - {month: 2025-09, max_demand: 300}
    - {month: 2025-10, max_demand: 300}
    - {month: 2025-11, max_demand: 300}
    - {month: 2025-12, max_demand: 300}
    - {month: 2026-01, max_demand: 300}
    - {month: 2026-02, max_demand: 300}
    - {month: 2026-03, max_demand: 300}
    - {month: 2026-04, max_demand: 300}
    - {month: 2026-05, max_demand: 300}
    - {month: 2026-06, max_demand: 300}
expect:
  billed_contract_power: 450
---
title: "A reduction still to come changes nothing"
tariff: ennet-retail
calculate: billed_contract_power
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: demand_based
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
  equipment_reduction_month: 2026-08
  reduced_contract_power: 100
  demand_history:
    - {month: 2025-08, max_demand: 450}
    - {month: 2025-09, max_demand: 300}
    - {month: 2025-10, max_demand: 300}
    - {month: 2025-11, max_demand: 300}
    - {month: 2025-12, max_demand: 300}
    - {month: 2026-01, max_demand: 300}
    - {month: 2026-02, max_demand: 300}
    - {month: 2026-03, max_demand: 300}
    - {month: 2026-04, max_demand: 300}
    - {month: 2026-05, max_demand: 300}
    - {month: 2026-06, max_demand: 300}
expect:
  billed_contract_power: 450
---
title: "Charges of supplies that are not contracted are zero, and ask for no facts"
tariff: ennet-retail
calculate: reserve_basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
expect:
  reserve_basic_charge: 0
  billed_reserve_power: 0
  reserve_excess_charge: 0
  backup_basic_charge: 0
  backup_energy_charge: 0
  backup_excess_charge: 0
  billed_backup_demand: 0
  procurement_charge: 0
  procured_energy: 0
  market_equivalent_price: {2026-07-01 00:00: 0}
---
title: "An idle backup on the main meter needs no half-hours"
tariff: ennet-retail
calculate: backup_basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
  backup_supply: shared_meter
  backup_contract_power: 100
  backup_basic_rate: 2000
  backup_idle_ratio: 30
expect:
  backup_basic_charge: 60000
  billed_max_demand: 400
---
title: "A reserve that stays within its own contract bears no excess"
tariff: ennet-retail
calculate: reserve_excess_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
  reserve_supply: true
  reserve_basic_rate: 93.17
  reserve_used: true
  reserve_contract_power: 200
  reserve_energy: 50
  reserve_max_demand: 200.4
expect:
  reserve_excess_charge: 0
  billed_energy: 1050
---
title: "A use from 06:10 takes in the half-hour from 06:00"
tariff: ennet-retail
calculate: backup_energy
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  backup_supply: separate_meter
  backup_meter: {file: data/backup-january.csv}
  backup_uses: [{start: 2027-01-22 06:10, end: 2027-01-24 11:50, condition: outage}]
expect:
  backup_energy: 11413
---
title: "With no energy there is no adjustment, and no price is needed"
tariff: ennet-retail
calculate: adjustment_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_24
  energy: 0
expect:
  adjustment_charge: 0
  fuel_adjustment: 0
  island_adjustment: 0
  market_adjustment: 0
---
title: "An area with no market table has zero market prices"
tariff: ennet-retail
calculate: market_adjustment
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: kansai
  voltage: high
  adjustment_rider: rider_23
  energy: 10
expect:
  market_adjustment: 0
  all_day_market_price: 0
  daytime_market_price: 0
  average_market_price: 0
  applied_market_coefficient: 0
---
title: "The market adjustment is energy times the unit price: (12.82 - 10.82) x 0.292 is 0.58"
tariff: ennet-retail
calculate: market_adjustment
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: kansai
  voltage: high
  adjustment_rider: rider_24
  energy: 1000
  determined_market_price: 12.82
expect:
  market_adjustment: 580
---
title: "Payment on the due date bears no interest"
tariff: ennet-retail
calculate: late_interest
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  payment_method: bank_transfer
  invoiced_amount: 1100005
  invoiced_levy: 110000
  payment_date: 2026-08-31
expect:
  late_interest: 0
  late_days: 0
  due_date: 2026-08-31
---
title: "An agreed date does not move off a Sunday, and the extension counts from it"
tariff: ennet-retail
calculate: due_date
facts:
  payment_method: credit_card
  agreed_due_date: 2026-10-04
expect:
  due_date: 2026-10-04
  extended_due_date: 2026-10-19
  cancellable_from: 2026-10-25
---
title: "Nothing evaded means no penalty"
tariff: ennet-retail
calculate: evasion_penalty
facts:
  proper_amount: 100
  evasive_amount: 101
expect:
  evasion_penalty: 0
---
title: "A line that begins on the termination date is outside the settlement"
tariff: ennet-retail
calculate: temporary_settlement
facts:
  settlement_event: termination
  supply_start_date: 2020-04-01
  rate_start_date: 2026-06-01
  agreed_termination_date: 2026-07-01
  settlement_powers: [{supply: regular, remaining: 0}]
  past_basic_lines:
    - {first_day: 2026-06-01, supply: regular, contract_power: 500, rate: 1000, factor: 100, days: 30, month_days: 30}
    - {first_day: 2026-07-01, supply: regular, contract_power: 500, rate: 1000, factor: 100, days: 30, month_days: 30}
  past_energy_lines: [{first_day: 2026-06-01, supply: regular, band: all, energy: 1000, rate: 10}]
expect:
  temporary_settlement: 102000
  temporary_charge: 612000
  ordinary_charge: 510000
---
title: "An increase made a full year before a reduction is not settled"
tariff: ennet-retail
calculate: temporary_settlement
facts:
  settlement_event: reduction
  supply_start_date: 2020-04-01
  increase_date: 2025-07-01
  reduction_date: 2026-07-01
expect:
  temporary_settlement: 0
  settlement_applies: false
---
title: "Tokyo's exact -1.685 rounds away from zero"
tariff: ennet-retail
calculate: adjustment_unit_price
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_23
  determined_market_price: 12.44
  fuel_prices: [{first_month: 2026-02, last_month: 2026-04, crude_oil: 0, lng: 0, coal: 103990}]
expect:
  adjustment_unit_price: -1.69
---
title: "Left unrounded, 11.011 at 10% is 11.2112 at 12%"
tariff: ennet-retail
calculate: restated_rate
readings: {restated_rate_rounding: other}
facts:
  quoted_rate: 11.011
  quoted_tax_rate: 10
  consumption_tax_rate: 12
expect:
  restated_rate: 11.2112
---
title: "Each charge cut to the yen loses its sen"
tariff: ennet-retail
calculate: basic_charge
readings: {charges_to_the_sen: other}
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000.001
  energy: 1000
  max_demand: 400
  power_factor: 85
expect:
  basic_charge: 500000
---
title: "With ties upward, -1.685 is -1.68"
tariff: ennet-retail
calculate: adjustment_unit_price
readings: {negative_halves: other}
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_23
  determined_market_price: 12.44
  fuel_prices: [{first_month: 2026-02, last_month: 2026-04, crude_oil: 0, lng: 0, coal: 103990}]
expect:
  adjustment_unit_price: -1.68
---
title: "Dividing by 1 - 3% turns 970 kWh into 1,000"
tariff: ennet-retail
calculate: billed_energy
readings: {losses_are_added: other}
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy: 970
  max_demand: 400
  power_factor: 85
  metered_at_other_voltage: true
expect:
  billed_energy: 1000
---
title: "Judged on rounded energy, 0.4 kWh is no use"
tariff: ennet-retail
calculate: basic_charge
readings: {meaning_of_no_use: other}
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy: 0.4
  max_demand: 400
  power_factor: 85
expect:
  basic_charge: 250000
---
title: "Read in kW, Kansai's base power is half the contract"
tariff: ennet-retail
calculate: backup_base_power
readings: {kansai_base_power: other}
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
  area: kansai
expect:
  backup_base_power: 250
---
title: "1 to 31 July may be read as the August bill"
tariff: ennet-retail
calculate: billing_month
readings: {month_of_the_bill: other}
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_22
expect:
  billing_month: 2026-08
  fuel_window_start: 2026-02-01
  fuel_window_end: 2026-04-30
---
title: "Taxes cut to the yen leave one more yen to bear interest"
tariff: ennet-retail
calculate: interest_base
readings: {late_interest_steps: other}
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  payment_method: bank_transfer
  invoiced_amount: 1100005
  invoiced_levy: 110000
expect:
  interest_base: 900005
---
title: "If day N is enough, the right to cancel comes on the twentieth day"
tariff: ennet-retail
calculate: cancellable_from
readings: {counting_days: other}
facts:
  agreed_due_date: 2026-10-04
expect:
  cancellable_from: 2026-10-24
---
title: "If day N is enough, a meter day on the ninetieth day ends the contract"
tariff: ennet-retail
calculate: termination_date
readings: {counting_days: other}
facts:
  notice_date: 2026-06-03
  meter_days: [2026-09-01, 2026-10-01]
expect:
  termination_date: 2026-09-01
---
title: "If new rates do not restart the year, an old contract ends free"
tariff: ennet-retail
calculate: temporary_settlement
readings: {short_term_power: other}
facts:
  settlement_event: termination
  supply_start_date: 2020-04-01
  rate_start_date: 2026-06-01
  agreed_termination_date: 2026-07-01
expect:
  temporary_settlement: 0
---
title: "From the unrounded levy of 12.54 yen, relief of 80% is 10 yen"
tariff: ennet-retail
calculate: levy_reduction
readings: {levy_relief_base: other}
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy: 3
  max_demand: 400
  power_factor: 85
  levy_reduction_rate: 80
  levy_rates: {file: data/levy-rates.csv}
expect:
  levy_reduction: 10
---
title: "Read as a misprint, Hokuriku's January window ends on the 23rd"
tariff: ennet-retail
calculate: market_window_end
readings: {hokuriku_january_window: other}
facts:
  period: {from: 2027-01-10, to: 2027-02-09}
  area: hokuriku
  voltage: high
  adjustment_rider: rider_26
expect:
  market_window_end: 2027-01-23
---
title: "The system price may stand for the area's"
tariff: ennet-retail
calculate: all_day_market_price
readings: {area_price: other}
facts:
  period: {from: 2027-02-10, to: 2027-03-09}
  area: tokyo
  voltage: high
  adjustment_rider: rider_24
  spot_prices: {file: data/spot-2026.csv}
expect:
  all_day_market_price: 21.56
---
title: "A total of no energy needs no maximum demand: 300 kW x 1,000 x 0.5"
tariff: ennet-retail
calculate: basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: demand_based
  first_supply_month: 2026-06
  demand_history: [{month: 2026-06, max_demand: 300}]
  basic_rate: 1000
  energy: 0
expect:
  billed_max_demand: 0
  basic_charge: 150000
---
title: "Market hours from 22:00 to 08:00 take the nights of Friday and Tuesday, not of the long weekend"
tariff: ennet-retail
calculate: procured_energy
facts:
  period: {from: 2027-01-08, to: 2027-01-12}
  area: tokyo
  menu: vertical_hybrid
  procurement_start_hour: 22
  procurement_end_hour: 8
  meter: {file: data/office-winter.csv}
expect:
  procured_energy: 4156
  band_energy: {all_day: 29472}
---
title: "A termination leaves no power unless a row says so: 20% of 500 kW x 1,000 and of 1,000 kWh x 10"
tariff: ennet-retail
calculate: temporary_settlement
facts:
  settlement_event: termination
  supply_start_date: 2026-06-01
  agreed_termination_date: 2026-07-01
  settlement_powers: [{supply: regular}]
  past_basic_lines:
    - {first_day: 2026-06-01, supply: regular, contract_power: 500, rate: 1000, factor: 100, days: 30, month_days: 30}
  past_energy_lines: [{first_day: 2026-06-01, supply: regular, band: all, energy: 1000, rate: 10}]
expect:
  temporary_settlement: 102000
---
title: "A power factor of 80% adds 5% to the backup's basic charge: 200 kW x 1,000 x 105%"
tariff: ennet-retail
calculate: backup_basic_charge
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  power_factor: 80
  backup_supply: separate_meter
  backup_contract_power: 200
  backup_basic_rate: 1000
  backup_uses: [{start: 2027-01-22 06:00, end: 2027-01-24 12:00, condition: outage}]
expect:
  backup_basic_charge: 210000
---
title: "A meter month a day short of two months is still one month"
tariff: ennet-retail
calculate: month_days
facts:
  period: {from: 2026-07-01, to: 2026-08-30}
expect:
  month_days: 61
