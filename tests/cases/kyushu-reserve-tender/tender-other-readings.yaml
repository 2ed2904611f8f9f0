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
---
# A: 3,000 × 4 ÷ 2 = 6,000, above 5,000. B: 3,500 × 4 ÷ 3.5 = 4,000. As bid, both would win: 13,000,000.
title: Read otherwise, the ceiling tests the corrected price
tariff: kyushu-reserve-tender
readings: {ceiling_on_unit_price: other}
facts:
  price_ceiling: 5000
  bids:
    - {id: A, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 2, response_time: 180, facility_capacity: 2000}
    - {id: B, bid_power: 2000, bid_price: 7000000, bid_energy_cap: 0, bid_duration: 3.5, response_time: 180, facility_capacity: 2000}
expect:
  exclusion: {A: above_price_ceiling, B: not_excluded}
  awarded_cost: 7000000
---
# Only B is left. With a correction, both would win: 13,000,000.
title: Read otherwise, a bid that cannot run for four hours is excluded
tariff: kyushu-reserve-tender
readings: {short_duration: other}
facts:
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 3.5, response_time: 180, facility_capacity: 2000}
    - {id: B, bid_power: 2000, bid_price: 7000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000}
expect:
  exclusion: {A: too_short, B: not_excluded}
  awarded_cost: 7000000
---
# A is under the minimum: 2,000 + 10 × 3.6 × 4 = 2,144. B has 2,144 ÷ 3,144 × 99 = 67.51 points in place of 99.
title: Read otherwise, an excluded bid sets the reference price, but a withdrawn one does not
tariff: kyushu-reserve-tender
readings: {cheapest_eligible: other}
facts:
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 800, bid_price: 1600000, bid_energy_cap: 10, bid_duration: 4, response_time: 180, facility_capacity: 800}
    - {id: B, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 10, bid_duration: 4, response_time: 180, facility_capacity: 2000}
    - {id: C, bid_power: 2000, bid_price: 2000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000, is_withdrawn: true}
expect:
  reference_price: 2144
  price_points: {B: 68}
---
# 2,222.22 × 4 ÷ 3.5 = 2,539.68, and 31.47 × 3.6 × 4 = 453.168, or 453.17.
title: Read otherwise, an excluded bid's price is rounded like any other
tariff: kyushu-reserve-tender
readings: {cheapest_eligible: other, exact_prices: other}
facts:
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 900, bid_price: 2000000, bid_energy_cap: 31.47, bid_duration: 3.5, response_time: 180, facility_capacity: 900}
    - {id: B, bid_power: 2000, bid_price: 8000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000}
expect:
  reference_price: 2992.85
---
# 2,000 + 3,000 kW is the 5,000 sought. The cost is 6,000,000 + 9,900,000.
title: Read otherwise, a bid that meets the capacity exactly wins in order, and there is no last round
tariff: kyushu-reserve-tender
readings: {exact_fill: other}
facts:
  capacity_sought: 5000
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000}
    - {id: B, bid_power: 3000, bid_price: 9900000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 3000}
    - {id: C, bid_power: 1000, bid_price: 3400000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 1000}
expect:
  outcome: {A: awarded_in_order, B: awarded_in_order, C: lost}
  remaining_capacity: 0
  awarded_cost: 15900000
---
# The gap is 2,000 kW. B takes 2,500 kW, not 1,500: 9,000,000 + 2,500 × 3,300.
title: Read otherwise, a partial offer is the least that closes the gap
tariff: kyushu-reserve-tender
readings: {best_partial_power: other}
facts:
  capacity_sought: 5000
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 3000, bid_price: 9000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 3000}
    - {id: B, bid_power: 4500, bid_price: 14850000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 4500}
  partial_offers:
    - {id: P1, bid: B, from_power: 1000, below_power: 1501}
    - {id: P2, bid: B, from_power: 2500, below_power: 4000}
expect:
  awarded_power: {B: 2500}
  awarded_cost: 17250000
---
# B counts for three quarters, and 2,000 ÷ 0.75 = 2,666.67 kW. It takes 2,667 kW, not 2,666.
title: Read otherwise, a range is rounded up to close the gap
tariff: kyushu-reserve-tender
readings: {best_partial_power: other}
facts:
  capacity_sought: 5000
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 3000, bid_price: 9000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 3000}
    - {id: B, bid_power: 4500, bid_price: 14850000, bid_energy_cap: 0, bid_duration: 3, response_time: 180, facility_capacity: 4500}
  partial_offers:
    - {id: P1, bid: B, from_power: 1000, below_power: 4000}
expect:
  awarded_power: {B: 2667}
---
# D13 gives nothing: 1 ÷ (14 × 8) × 11,200,000 × 1.5. As a mere request it would cost nothing.
title: Read otherwise, requests on a Saturday and past the limit are activations too
tariff: kyushu-reserve-tender
readings: {binding_activations: other}
facts:
  contract_power: 2000
  resource: generator
  contract_price: 11200000
  contract_activation_limit: 12
  activations:
    - {id: D1, start: "2019-07-01 14:00", end: "2019-07-01 14:30"}
    - {id: D2, start: "2019-07-02 14:00", end: "2019-07-02 14:30"}
    - {id: D3, start: "2019-07-03 14:00", end: "2019-07-03 14:30"}
    - {id: D4, start: "2019-07-04 14:00", end: "2019-07-04 14:30"}
    - {id: D5, start: "2019-07-05 14:00", end: "2019-07-05 14:30"}
    - {id: D6, start: "2019-07-08 14:00", end: "2019-07-08 14:30"}
    - {id: D7, start: "2019-07-09 14:00", end: "2019-07-09 14:30"}
    - {id: D8, start: "2019-07-10 14:00", end: "2019-07-10 14:30"}
    - {id: D9, start: "2019-07-11 14:00", end: "2019-07-11 14:30"}
    - {id: D10, start: "2019-07-12 14:00", end: "2019-07-12 14:30"}
    - {id: D11, start: "2019-07-16 14:00", end: "2019-07-16 14:30"}
    - {id: D12, start: "2019-07-17 14:00", end: "2019-07-17 14:30"}
    - {id: D13, start: "2019-07-18 14:00", end: "2019-07-18 14:30"}
    - {id: D14, start: "2019-07-20 14:00", end: "2019-07-20 14:30"}
  plan:
    - {start: "2019-07-01 14:00", energy: 0}
    - {start: "2019-07-02 14:00", energy: 0}
    - {start: "2019-07-03 14:00", energy: 0}
    - {start: "2019-07-04 14:00", energy: 0}
    - {start: "2019-07-05 14:00", energy: 0}
    - {start: "2019-07-08 14:00", energy: 0}
    - {start: "2019-07-09 14:00", energy: 0}
    - {start: "2019-07-10 14:00", energy: 0}
    - {start: "2019-07-11 14:00", energy: 0}
    - {start: "2019-07-12 14:00", energy: 0}
    - {start: "2019-07-16 14:00", energy: 0}
    - {start: "2019-07-17 14:00", energy: 0}
    - {start: "2019-07-18 14:00", energy: 0}
  meter:
    - {start: "2019-07-01 14:00", energy: 1000}
    - {start: "2019-07-02 14:00", energy: 1000}
    - {start: "2019-07-03 14:00", energy: 1000}
    - {start: "2019-07-04 14:00", energy: 1000}
    - {start: "2019-07-05 14:00", energy: 1000}
    - {start: "2019-07-08 14:00", energy: 1000}
    - {start: "2019-07-09 14:00", energy: 1000}
    - {start: "2019-07-10 14:00", energy: 1000}
    - {start: "2019-07-11 14:00", energy: 1000}
    - {start: "2019-07-12 14:00", energy: 1000}
    - {start: "2019-07-16 14:00", energy: 1000}
    - {start: "2019-07-17 14:00", energy: 1000}
    - {start: "2019-07-18 14:00", energy: 0}
expect:
  activation_count: 14
  shortfall_rebate: 150000
---
# March is 10,000,001 − 11 × 833,333 = 833,338. The rebates are 10,000,001 × 1.5 ÷ 96 = 156,250.02 and 10,000,001 ÷ 123 = 81,300.82.
# That leaves 595,788. Business tax is 7,745.244, and consumption tax is 10% of 603,533.
title: Read otherwise, each rebate and tax of March's payment is cut down to the yen
tariff: kyushu-reserve-tender
readings: {instalments_in_yen: other}
facts:
  contract_power: 2000
  resource: generator
  period: {from: 2020-03-01, to: 2020-03-31}
  contract_price: 10000001
  activations:
    - {id: D1, start: "2020-02-06 14:00", end: "2020-02-06 14:30"}
  plan:
    - {start: "2020-02-06 14:00", energy: 0}
  meter:
    - {start: "2020-02-06 14:00", energy: 0}
  outages:
    - {date: 2020-02-07}
  consumption_tax_rate: 10
  business_tax_basis: revenue
  business_tax_rate: 1.3
expect:
  capacity_charge: 595788
  capacity_payment: 663886
---
# Up: 101 × 15.55 = 1,570.55. Down: 51 × 7.77 = 396.27. The fall: 11 × 20.25 = 222.75. So 1,570 − 396 − 222 = 952.
# Business tax is 20.41 less 8.034, so 12. Consumption tax is 964 × 8% = 77.12.
title: Read otherwise, each energy charge and tax is cut down to the yen
tariff: kyushu-reserve-tender
readings: {instalments_in_yen: other}
facts:
  period: {from: 2019-08-01, to: 2019-08-31}
  resource: generator
  offers_down: true
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 15:00"}
    - {id: D2, start: "2019-08-02 16:00", end: "2019-08-02 16:30", direction: down}
  plan:
    - {start: "2019-08-02 14:00", energy: 1000}
    - {start: "2019-08-02 14:30", energy: 1000}
    - {start: "2019-08-02 16:00", energy: 1000}
  meter:
    - {start: "2019-08-02 14:00", energy: 1101}
    - {start: "2019-08-02 14:30", energy: 989}
    - {start: "2019-08-02 16:00", energy: 949}
  contract_energy_cap: 18
  declared_prices:
    - {valid_from: 2019-07-27, up_price: 15.55, down_price: 7.77}
  imbalance_prices:
    - {start: "2019-08-02 14:00", price: 20.25}
    - {start: "2019-08-02 14:30", price: 20.25}
    - {start: "2019-08-02 16:00", price: 20.25}
  consumption_tax_rate: 8
  business_tax_basis: revenue
  business_tax_rate: 1.3
  utility_business_tax_rate: 1.3
expect:
  energy_charge: 952
  energy_payment: 1041
---
# 14:30 and 16:30 fall short: 2 ÷ (12 × 4) × 12,000,000 × 1.5. Up to each recall, nothing does.
title: Read otherwise, half-hours after a recall are assessed up to the next activation, but their energy is not settled
tariff: kyushu-reserve-tender
readings: {assessed_half_hours: other}
facts:
  contract_power: 2000
  resource: generator
  contract_price: 12000000
  contract_duration: 2
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30"}
    - {id: D2, start: "2019-08-02 15:00", end: "2019-08-02 16:30"}
  plan:
    - {start: "2019-08-02 14:00", energy: 0}
    - {start: "2019-08-02 14:30", energy: 0}
    - {start: "2019-08-02 15:00", energy: 0}
    - {start: "2019-08-02 15:30", energy: 0}
    - {start: "2019-08-02 16:00", energy: 0}
    - {start: "2019-08-02 16:30", energy: 0}
  meter:
    - {start: "2019-08-02 14:00", energy: 1000}
    - {start: "2019-08-02 14:30", energy: 100}
    - {start: "2019-08-02 15:00", energy: 1000}
    - {start: "2019-08-02 15:30", energy: 1000}
    - {start: "2019-08-02 16:00", energy: 1000}
    - {start: "2019-08-02 16:30", energy: 0}
expect:
  shortfall_rebate: 750000
  slot_charge: {"2019-08-02 14:30": 0}
---
# The rebate is 1 ÷ 12 × 1,200,000 × 1.5 = 150,000, against instalments of 100,000. With no carry, August would be −50,000.
title: Read otherwise, what exceeds an instalment comes off the next month's
tariff: kyushu-reserve-tender
readings: {cap_in_time_order: other}
facts:
  contract_power: 2000
  resource: generator
  contract_price: 1200000
  contract_duration: 0.5
  activations:
    - {id: D1, start: "2019-07-01 14:00", end: "2019-07-01 14:30"}
  plan:
    - {start: "2019-07-01 14:00", energy: 0}
  meter:
    - {start: "2019-07-01 14:00", energy: 0}
expect:
  monthly_capacity_charge: {2019-07: 100000, 2019-08: 0, 2019-09: 50000, 2019-10: 100000}
---
# Nine rebates of 150,000 are capped at 1,200,000. August to February take 100,000 each, which leaves 500,000.
title: Read otherwise, March settles all that is still carried
tariff: kyushu-reserve-tender
readings: {cap_in_time_order: other}
facts:
  contract_power: 2000
  resource: generator
  contract_price: 1200000
  contract_duration: 0.5
  activations:
    - {id: D1, start: "2019-07-01 14:00", end: "2019-07-01 14:30"}
    - {id: D2, start: "2019-07-02 14:00", end: "2019-07-02 14:30"}
    - {id: D3, start: "2019-07-03 14:00", end: "2019-07-03 14:30"}
    - {id: D4, start: "2019-07-04 14:00", end: "2019-07-04 14:30"}
    - {id: D5, start: "2019-07-05 14:00", end: "2019-07-05 14:30"}
    - {id: D6, start: "2019-07-08 14:00", end: "2019-07-08 14:30"}
    - {id: D7, start: "2019-07-09 14:00", end: "2019-07-09 14:30"}
    - {id: D8, start: "2019-07-10 14:00", end: "2019-07-10 14:30"}
    - {id: D9, start: "2019-07-11 14:00", end: "2019-07-11 14:30"}
  plan:
    - {start: "2019-07-01 14:00", energy: 0}
    - {start: "2019-07-02 14:00", energy: 0}
    - {start: "2019-07-03 14:00", energy: 0}
    - {start: "2019-07-04 14:00", energy: 0}
    - {start: "2019-07-05 14:00", energy: 0}
    - {start: "2019-07-08 14:00", energy: 0}
    - {start: "2019-07-09 14:00", energy: 0}
    - {start: "2019-07-10 14:00", energy: 0}
    - {start: "2019-07-11 14:00", energy: 0}
  meter:
    - {start: "2019-07-01 14:00", energy: 0}
    - {start: "2019-07-02 14:00", energy: 0}
    - {start: "2019-07-03 14:00", energy: 0}
    - {start: "2019-07-04 14:00", energy: 0}
    - {start: "2019-07-05 14:00", energy: 0}
    - {start: "2019-07-08 14:00", energy: 0}
    - {start: "2019-07-09 14:00", energy: 0}
    - {start: "2019-07-10 14:00", energy: 0}
    - {start: "2019-07-11 14:00", energy: 0}
expect:
  monthly_rebate: {2019-08: 100000, 2020-02: 100000, 2020-03: 500000}
---
# The four high days average 350, and 350 × 60 ÷ 50 = 420. By the difference it would be 360.
title: Read otherwise, the same-day adjustment is a ratio
tariff: kyushu-reserve-tender
readings: {additive_adjustment: other}
facts:
  resource: demand_response
  baseline_method: high_4_of_5
  adjustment_from: 0.5
  adjustment_to: 0
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30"}
  meter:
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
    - {start: "2019-08-02 13:30", energy: 60}
expect:
  baseline_energy: {"2019-08-02 14:00": 420}
---
title: Read otherwise, reference days with no use in the window give no ratio
tariff: kyushu-reserve-tender
calculate: baseline_energy
readings: {additive_adjustment: other}
facts:
  resource: demand_response
  baseline_method: high_4_of_5
  adjustment_from: 0.5
  adjustment_to: 0
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30"}
  meter:
    - {start: "2019-07-26 13:30", energy: 0}
    - {start: "2019-07-26 14:00", energy: 100}
    - {start: "2019-07-29 13:30", energy: 0}
    - {start: "2019-07-29 14:00", energy: 200}
    - {start: "2019-07-30 13:30", energy: 0}
    - {start: "2019-07-30 14:00", energy: 300}
    - {start: "2019-07-31 13:30", energy: 0}
    - {start: "2019-07-31 14:00", energy: 400}
    - {start: "2019-08-01 13:30", energy: 0}
    - {start: "2019-08-01 14:00", energy: 500}
    - {start: "2019-08-02 13:30", energy: 60}
refused: meter
---
# (200 + 300) ÷ 2 + (60 − 50) = 260, in place of the agreed 500.
title: Read otherwise, a Saturday takes the higher two of the latest three days off
tariff: kyushu-reserve-tender
readings: {agreed_on_days_off: other}
facts:
  resource: demand_response
  baseline_method: high_4_of_5
  adjustment_from: 0.5
  adjustment_to: 0
  activations:
    - {id: D1, start: "2019-08-03 14:00", end: "2019-08-03 14:30"}
  agreed_baseline:
    - {start: "2019-08-03 14:00", energy: 500}
  meter:
    - {start: "2019-07-21 13:30", energy: 50}
    - {start: "2019-07-21 14:00", energy: 200}
    - {start: "2019-07-27 13:30", energy: 50}
    - {start: "2019-07-27 14:00", energy: 100}
    - {start: "2019-07-28 13:30", energy: 50}
    - {start: "2019-07-28 14:00", energy: 300}
    - {start: "2019-08-03 13:30", energy: 60}
expect:
  baseline_energy: {"2019-08-03 14:00": 260}
