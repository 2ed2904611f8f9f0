# The expected values are model-derived.
title: Read otherwise, the first bid on a facility stands
tariff: kyushu-reserve-tender
calculate: awarded_cost
readings: {shared_facility: other}
facts:
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000, facility: Unit 1}
    - {id: B, bid_power: 2000, bid_price: 5000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000, facility: Unit 1}
expect:
  exclusion: {A: not_excluded, B: same_facility}
---
title: Read otherwise, hours outside 9 to 20 count up to 11
tariff: kyushu-reserve-tender
calculate: awarded_cost
readings: {hours_inside_window: other}
facts:
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000, available_from: 6, available_to: 19}
expect:
  available_hours: {A: 13}
  evaluation_price: {A: 3000}
  deemed_power: {A: 2000}
---
title: Read otherwise, prices are rounded to the sen
tariff: kyushu-reserve-tender
calculate: awarded_cost
readings: {exact_prices: other}
facts:
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 3000, bid_price: 10000000, bid_energy_cap: 31.47, bid_duration: 3.5, response_time: 180, facility_capacity: 3000}
expect:
  bid_unit_price: {A: 3333.33}
  evaluation_kw_price: {A: 3809.52}
  evaluation_kwh_price: {A: 453.17}
  awarded_cost: 10000000
---
title: Read otherwise, the last round uses the points of the first
tariff: kyushu-reserve-tender
calculate: awarded_cost
readings: {points_of_own_round: other}
facts:
  capacity_sought: 2000
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 1000, bid_price: 1000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 1000}
    - {id: B, bid_power: 1000, bid_price: 3000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 1000}
    - {id: C, bid_power: 1000, bid_price: 4000000, bid_energy_cap: 0, bid_duration: 4, response_time: 10, facility_capacity: 1000}
expect:
  last_round_points: {B: 0, C: 1}
  outcome: {B: lost, C: awarded_last}
---
title: Read otherwise, only the larger correction reduces the power
tariff: kyushu-reserve-tender
calculate: awarded_cost
readings: {both_corrections: other}
facts:
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 2200, bid_price: 6600000, bid_energy_cap: 0, bid_duration: 2, response_time: 180, facility_capacity: 2200, available_from: 12}
expect:
  deemed_power: {A: 1100}
---
title: Read otherwise, a bid smaller than the gap cannot take the last award
tariff: kyushu-reserve-tender
calculate: awarded_cost
readings: {one_last_award: other}
facts:
  capacity_sought: 10000
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 5000, bid_price: 15000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 5000}
    - {id: B, bid_power: 10000, bid_price: 31000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 10000}
    - {id: C, bid_power: 3000, bid_price: 12000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 3000}
expect:
  outcome: {B: awarded_last, C: lost}
---
title: Read otherwise, the year-end days are not weekdays
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
readings: {weekday_calendar: other}
facts:
  contract_power: 2000
  contract_price: 12300000
expect:
  severe_weekdays: 119
---
title: Read otherwise, a Saturday has weekday hours
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
readings: {weekday_hours_only: other}
facts:
  contract_power: 2000
  contract_price: 12300000
  resource: generator
  activations:
    - {id: D1, start: "2019-08-03 14:00", end: "2019-08-03 14:30"}
  plan:
    - {start: "2019-08-03 14:00", energy: 1000}
  meter:
    - {start: "2019-08-03 14:00", energy: 1000}
expect:
  shortfall_slots: 1
---
# 1 ÷ 96 × 1,025,000 × 1.5
title: Read otherwise, a rebate is a share of one instalment
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
readings: {rebates_on_yearly_price: other}
facts:
  contract_power: 2000
  contract_price: 12300000
  resource: generator
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30"}
  plan:
    - {start: "2019-08-02 14:00", energy: 1000}
  meter:
    - {start: "2019-08-02 14:00", energy: 1000}
expect:
  shortfall_rebate: 16015.625
---
title: Read otherwise, the divisor is the limit that was bid
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
readings: {yearly_activation_count: other}
facts:
  contract_power: 2000
  contract_price: 12300000
  contract_activation_limit: 15
  resource: generator
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30"}
  plan:
    - {start: "2019-08-02 14:00", energy: 1000}
  meter:
    - {start: "2019-08-02 14:00", energy: 1000}
expect:
  shortfall_rebate: 153750
---
title: Read otherwise, 95% is full delivery
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
readings: {ninety_percent: other}
facts:
  contract_power: 2000
  contract_price: 12300000
  resource: generator
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 15:00"}
  plan:
    - {start: "2019-08-02 14:00", energy: 1000}
    - {start: "2019-08-02 14:30", energy: 1000}
  meter:
    - {start: "2019-08-02 14:00", energy: 1950}
    - {start: "2019-08-02 14:30", energy: 1899}
expect:
  shortfall_slots: 1
---
title: Read otherwise, 95% of a partial power is all of it
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
readings: {ninety_percent: other}
facts:
  contract_power: 2000
  contract_price: 12300000
  resource: generator
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30", partial_power: 1000}
  plan:
    - {start: "2019-08-02 14:00", energy: 1000}
  meter:
    - {start: "2019-08-02 14:00", energy: 1475}
expect:
  shortfall_slots: 0.5
---
title: Read otherwise, any day of activation is no outage day
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
readings: {penalised_days: other}
facts:
  contract_power: 2000
  contract_price: 12300000
  resource: generator
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30"}
  plan:
    - {start: "2019-08-02 14:00", energy: 1000}
  meter:
    - {start: "2019-08-02 14:00", energy: 2000}
  outages:
    - {date: 2019-08-02}
expect:
  outage_days: 0
---
title: Read otherwise, a substitute offered at noon is late
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
readings: {substitute_by_noon: other}
facts:
  contract_power: 2000
  contract_price: 12300000
  outages:
    - {date: 2019-08-02, substitute_offered_at: "2019-08-01 12:00", substitute_accepted: true}
expect:
  outage_days: 1
---
title: Read otherwise, partial power counts for more than four hours
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
readings: {partial_outage: other}
facts:
  contract_power: 2000
  contract_price: 12300000
  outages:
    - {date: 2019-08-02, partial_power: 1000, partial_duration: 6}
expect:
  outage_days: 0.25
---
title: Read otherwise, the imbalance price does not cap V1
tariff: kyushu-reserve-tender
calculate: energy_charge
readings: {both_price_caps: other}
facts:
  period: {from: 2019-08-01, to: 2019-08-31}
  resource: generator
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30"}
  plan:
    - {start: "2019-08-02 14:00", energy: 1000}
  meter:
    - {start: "2019-08-02 14:00", energy: 2000}
  contract_energy_cap: 18
  declared_prices:
    - {valid_from: 2019-07-27, up_price: 15}
  imbalance_prices:
    - {start: "2019-08-02 14:00", price: 10}
expect:
  energy_charge: 15000
---
title: Read otherwise, one that does not offer down pays nothing for a fall
tariff: kyushu-reserve-tender
calculate: energy_charge
readings: {everyone_pays_for_a_fall: other}
facts:
  period: {from: 2019-08-01, to: 2019-08-31}
  resource: generator
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30"}
  plan:
    - {start: "2019-08-02 14:00", energy: 1000}
  meter:
    - {start: "2019-08-02 14:00", energy: 900}
  contract_energy_cap: 18
  declared_prices:
    - {valid_from: 2019-07-27, up_price: 15}
  imbalance_prices:
    - {start: "2019-08-02 14:00", price: 20}
expect:
  energy_charge: 0
---
title: Read otherwise, one that offers down still pays for a fall
tariff: kyushu-reserve-tender
calculate: energy_charge
readings: {everyone_pays_for_a_fall: other}
facts:
  period: {from: 2019-08-01, to: 2019-08-31}
  offers_down: true
  resource: generator
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30"}
  plan:
    - {start: "2019-08-02 14:00", energy: 1000}
  meter:
    - {start: "2019-08-02 14:00", energy: 900}
  contract_energy_cap: 18
  declared_prices:
    - {valid_from: 2019-07-27, up_price: 15}
  imbalance_prices:
    - {start: "2019-08-02 14:00", price: 20}
expect:
  energy_charge: -2000
---
title: Read otherwise, an agreed baseline is not grossed up for losses
tariff: kyushu-reserve-tender
calculate: energy_charge
readings: {losses_once: other}
facts:
  period: {from: 2019-08-01, to: 2019-08-31}
  resource: demand_response
  loss_rate: 4
  baseline_method: agreed
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30"}
  agreed_baseline:
    - {start: "2019-08-02 14:00", energy: 1500}
  meter:
    - {start: "2019-08-02 14:00", energy: 480}
  contract_energy_cap: 18
  declared_prices:
    - {valid_from: 2019-07-27, up_price: 15}
  imbalance_prices:
    - {start: "2019-08-02 14:00", price: 20}
expect:
  up_energy: 1000
---
title: Read otherwise, the contractor's business tax is grossed up
tariff: kyushu-reserve-tender
calculate: energy_payment
readings: {business_tax_add_on: other}
facts:
  period: {from: 2019-08-01, to: 2019-08-31}
  resource: generator
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30"}
  plan:
    - {start: "2019-08-02 14:00", energy: 1000}
  meter:
    - {start: "2019-08-02 14:00", energy: 1980}
  contract_energy_cap: 18
  declared_prices:
    - {valid_from: 2019-07-27, up_price: 15}
  imbalance_prices:
    - {start: "2019-08-02 14:00", price: 20}
  consumption_tax_rate: 8
  business_tax_basis: revenue
  business_tax_rate: 2
expect:
  energy_business_tax: 300
---
title: Read otherwise, the utility's business tax is grossed up
tariff: kyushu-reserve-tender
calculate: energy_payment
readings: {business_tax_add_on: other}
facts:
  period: {from: 2019-08-01, to: 2019-08-31}
  resource: generator
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30"}
  plan:
    - {start: "2019-08-02 14:00", energy: 1000}
  meter:
    - {start: "2019-08-02 14:00", energy: 510}
  contract_energy_cap: 18
  declared_prices:
    - {valid_from: 2019-07-27, up_price: 15}
  imbalance_prices:
    - {start: "2019-08-02 14:00", price: 20}
  consumption_tax_rate: 8
  utility_business_tax_rate: 2
expect:
  energy_business_tax: -200
---
title: Read otherwise, a day of earlier activation is a reference day
tariff: kyushu-reserve-tender
calculate: baseline_energy
readings: {reference_day_choice: other}
facts:
  resource: demand_response
  loss_rate: 4
  baseline_method: high_4_of_5
  adjustment_from: 0.5
  adjustment_to: 0
  activations:
    - {id: D1, start: "2019-08-01 14:00", end: "2019-08-01 14:30"}
    - {id: D2, start: "2019-08-02 14:00", end: "2019-08-02 14:30"}
  meter:
    - {start: "2019-07-25 13:30", energy: 50}
    - {start: "2019-07-25 14:00", energy: 900}
    - {start: "2019-07-26 13:30", energy: 50}
    - {start: "2019-07-26 14:00", energy: 100}
    - {start: "2019-07-29 13:30", energy: 50}
    - {start: "2019-07-29 14:00", energy: 200}
    - {start: "2019-07-30 13:30", energy: 50}
    - {start: "2019-07-30 14:00", energy: 300}
    - {start: "2019-07-31 13:30", energy: 50}
    - {start: "2019-07-31 14:00", energy: 400}
    - {start: "2019-08-01 13:30", energy: 50}
    - {start: "2019-08-01 14:00", energy: 500}
    - {start: "2019-08-02 13:30", energy: 50}
    - {start: "2019-08-02 14:00", energy: 0}
expect:
  baseline_energy: {"2019-08-02 14:00": 350}
