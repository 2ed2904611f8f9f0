title: "Extra-high voltage has no demand rule"
tariff: ennet-retail
calculate: basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: extra_high
  contract_type: demand_based
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
refused: contract_type
---
title: "A demand-based contract cannot be changed by date"
tariff: ennet-retail
calculate: basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: demand_based
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
  first_supply_month: 2026-07
  contract_changes: [{date: 2026-07-10, contract_power: 600}]
refused: contract_changes
---
title: "A change cannot take a high-voltage contract under 500 kW"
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
  contract_changes: [{date: 2026-07-10, contract_power: 499}]
refused: contract_changes
---
title: "A month is missing from the demand history"
tariff: ennet-retail
calculate: basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: demand_based
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
  demand_history:
    - {month: 2025-09, max_demand: 300}
    - {month: 2025-10, max_demand: 300}
refused: demand_history
---
title: "An agreed reduction needs its month"
tariff: ennet-retail
calculate: basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: demand_based
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
  first_supply_month: 2026-07
  reduced_contract_power: 100
refused: equipment_reduction_month
---
title: "A reduction's month needs its agreed figure"
tariff: ennet-retail
calculate: basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: demand_based
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
  equipment_reduction_month: 2026-07
refused: reduced_contract_power
---
title: "The meter month must hold the days supplied"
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
  meter_period: {from: 2026-07-02, to: 2026-08-01}
refused: meter_period
---
title: "A total of energy needs a maximum demand beside it"
tariff: ennet-retail
calculate: excess_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy: 1000
  power_factor: 85
refused: max_demand
---
title: "A total that contradicts the half-hours is refused"
tariff: ennet-retail
calculate: billed_energy
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  meter: {file: data/office-winter.csv}
  energy: 5
refused: energy
---
title: "Time bands cannot be cut from a total"
tariff: ennet-retail
calculate: billed_energy
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
  area: tokyo
  rate_plan: time_of_use
refused: meter
---
title: "Rider 26's bands in Tokyo cannot be cut from a total"
tariff: ennet-retail
calculate: band_adjusted_energy
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_26
  energy: 10
refused: meter
---
title: "Hokkaido has no seasons"
tariff: ennet-retail
calculate: billed_energy
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  meter: {file: data/office-winter.csv}
  area: hokkaido
  rate_plan: seasonal
refused: rate_plan
---
title: "Hokuriku has no weekday and holiday bands"
tariff: ennet-retail
calculate: billed_energy
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  meter: {file: data/office-winter.csv}
  area: hokuriku
  rate_plan: weekday_holiday
refused: rate_plan
---
title: "Only Chugoku has the weekend plan"
tariff: ennet-retail
calculate: billed_energy
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  meter: {file: data/office-winter.csv}
  area: tokyo
  rate_plan: weekend
refused: rate_plan
---
title: "Tokyo has four bands only under rider 26"
tariff: ennet-retail
calculate: billed_energy
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  meter: {file: data/office-winter.csv}
  area: tokyo
  adjustment_rider: rider_25
  rate_plan: four_band
refused: rate_plan
---
title: "A band with energy needs a rate"
tariff: ennet-retail
calculate: energy_charge
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  meter: {file: data/office-winter.csv}
  area: tokyo
  rate_plan: time_of_use
  energy_rates: [{band: night, rate: 14}]
refused: energy_rates
---
title: "A reserve that is not contracted cannot be used"
tariff: ennet-retail
calculate: billed_energy
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy: 1000
  max_demand: 400
  power_factor: 85
  reserve_used: true
  reserve_energy: 5
refused: reserve_used
---
title: "A used reserve needs its energy"
tariff: ennet-retail
calculate: billed_energy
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
refused: reserve_energy
---
title: "A reserve's total needs a maximum demand beside it"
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
  reserve_energy: 5
  reserve_contract_power: 100
refused: reserve_max_demand
---
title: "Backup energy outside every use is refused"
tariff: ennet-retail
calculate: backup_energy
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  backup_supply: separate_meter
  backup_meter: {file: data/backup-january.csv}
  backup_uses: [{start: 2027-01-22 06:00, end: 2027-01-23 00:00, condition: outage}]
refused: backup_uses
---
title: "Backup energy with no use notified is refused"
tariff: ennet-retail
calculate: backup_energy
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  backup_supply: separate_meter
  backup_meter: {file: data/backup-january.csv}
refused: backup_uses
---
title: "Uses of the backup may not overlap"
tariff: ennet-retail
calculate: backup_energy
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  backup_supply: separate_meter
  backup_meter: {file: data/backup-january.csv}
  backup_uses:
    - {start: 2027-01-22 06:00, end: 2027-01-24 00:00, condition: outage}
    - {start: 2027-01-23 06:00, end: 2027-01-24 12:00, condition: outage}
refused: backup_uses
---
title: "Okinawa has no market menu"
tariff: ennet-retail
calculate: procurement_charge
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  meter: {file: data/office-winter.csv}
  wheeling_loss_rate: 3.7
  spot_prices: {file: data/spot-2026.csv}
  area: okinawa
  menu: market
refused: area
---
title: "A rider with no table for the area is refused under the market menu too"
tariff: ennet-retail
calculate: adjustment_charge
facts:
  period: {from: 2027-01-01, to: 2027-01-31}
  meter: {file: data/office-winter.csv}
  area: chubu
  menu: market
  adjustment_rider: rider_24
refused: adjustment_rider
---
title: "The market window runs past the end of the JEPX file"
tariff: ennet-retail
calculate: market_unit_price
facts:
  period: {from: 2027-05-12, to: 2027-06-11}
  area: tokyo
  voltage: high
  adjustment_rider: rider_23
  spot_prices: {file: data/spot-2026.csv}
refused: spot_prices
---
title: "Rider 23 in Chugoku cannot use spot prices"
tariff: ennet-retail
calculate: market_unit_price
facts:
  period: {from: 2027-05-12, to: 2027-06-11}
  area: chugoku
  voltage: high
  adjustment_rider: rider_23
  spot_prices: {file: data/spot-2026.csv}
refused: avoidable_costs
---
title: "A capped coefficient must be given"
tariff: ennet-retail
calculate: market_unit_price
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: kansai
  voltage: high
  adjustment_rider: rider_25
  determined_market_price: 12
refused: market_coefficient
---
title: "Rider 23 in Tokyo has no fuel amount of its own"
tariff: ennet-retail
calculate: fuel_adjustment
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_23
  energy: 10
refused: adjustment_rider
---
title: "Rider 23 in Tokyo has no market amount of its own"
tariff: ennet-retail
calculate: market_adjustment
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_23
  energy: 10
refused: adjustment_rider
---
title: "Rider 26 in Tokyo has no single unit price"
tariff: ennet-retail
calculate: adjustment_unit_price
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_26
refused: adjustment_rider
---
title: "Rider 26 in Tokyo takes no single set price"
tariff: ennet-retail
calculate: band_market_price
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: tokyo
  voltage: high
  adjustment_rider: rider_26
  determined_market_price: 12
refused: determined_market_price
---
title: "An area with no market table has no market window"
tariff: ennet-retail
calculate: market_window_start
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: kansai
  voltage: high
  adjustment_rider: rider_23
refused: area
---
title: "An area with no island table has no island price"
tariff: ennet-retail
calculate: island_average_fuel_price
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: kansai
  voltage: high
  adjustment_rider: rider_23
refused: area
---
title: "The levy of the bill's year is missing"
tariff: ennet-retail
calculate: levy_rate
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  levy_rates: [{year: 2025, rate: 3.98}]
refused: levy_rates
---
title: "A transfer has no extended date"
tariff: ennet-retail
calculate: extended_due_date
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  payment_method: bank_transfer
  invoiced_amount: 1100005
  invoiced_levy: 110000
refused: payment_method
---
title: "No meter day is listed after the ninety days"
tariff: ennet-retail
calculate: termination_date
facts:
  notice_date: 2026-06-03
  meter_days: [2026-08-01, 2026-09-01]
refused: meter_days
---
title: "With nothing to settle there is no first day"
tariff: ennet-retail
calculate: settlement_start
facts:
  settlement_event: termination
  supply_start_date: 2020-04-01
  agreed_termination_date: 2026-07-01
refused: settlement_event
---
title: "A billed supply needs its row of powers"
tariff: ennet-retail
calculate: temporary_settlement
facts:
  settlement_event: termination
  supply_start_date: 2020-04-01
  rate_start_date: 2026-06-01
  agreed_termination_date: 2026-07-01
  settlement_powers: [{supply: reserve, remaining: 0}]
  past_basic_lines:
    - {first_day: 2026-06-01, supply: regular, contract_power: 500, rate: 1000, factor: 100, days: 30, month_days: 30}
    - {first_day: 2026-07-01, supply: regular, contract_power: 500, rate: 1000, factor: 100, days: 30, month_days: 30}
  past_energy_lines: [{first_day: 2026-06-01, supply: regular, band: all, energy: 1000, rate: 10}]
refused: settlement_powers
---
title: "Two months cannot be billed with one month's basic charge"
tariff: ennet-retail
calculate: basic_charge
facts:
  period: {from: 2026-07-01, to: 2026-08-31}
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy: 1000
  power_factor: 85
refused: period
---
title: "A meter month that ends in the wrong year is refused"
tariff: ennet-retail
calculate: month_days
facts:
  period: {from: 2026-07-10, to: 2026-07-31}
  meter_period: {from: 2026-07-01, to: 2027-07-31}
refused: meter_period
---
title: "A reserve's total that contradicts its half-hours is refused"
tariff: ennet-retail
calculate: billed_energy
facts:
  period: {from: 2026-09-10, to: 2026-10-09}
  voltage: high
  meter: {file: data/office-autumn.csv}
  reserve_supply: true
  reserve_used: true
  reserve_meter: {file: data/reserve-autumn.csv}
  reserve_energy: 5
refused: reserve_energy
---
title: "Market hours cannot end when they start"
tariff: ennet-retail
calculate: procured_energy
facts:
  period: {from: 2027-01-08, to: 2027-01-12}
  area: tokyo
  menu: vertical_hybrid
  procurement_start_hour: 8
  procurement_end_hour: 8
  meter: {file: data/office-winter.csv}
refused: procurement_end_hour
---
title: "A reduction needs the power that remains"
tariff: ennet-retail
calculate: temporary_settlement
facts:
  settlement_event: reduction
  supply_start_date: 2026-06-01
  reduction_date: 2026-07-01
  settlement_powers: [{supply: regular}]
  past_basic_lines:
    - {first_day: 2026-06-01, supply: regular, contract_power: 500, rate: 1000, factor: 100, days: 30, month_days: 30}
  past_energy_lines: []
refused: settlement_powers
