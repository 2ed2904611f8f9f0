title: An empty list of bids awards nothing
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  price_ceiling: 9000
  bids: []
expect:
  awarded_cost: 0
  unfilled_capacity: 93036
  remaining_capacity: 93036
---
title: A lone bid for the whole capacity wins the last round
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 93036, bid_price: 279108000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 93036}
expect:
  awarded_cost: 279108000
  outcome: {A: awarded_last}
  last_round_points: {A: 99}
  unfilled_capacity: 0
---
title: A withdrawn bid needs no figures
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  price_ceiling: 9000
  bids:
    - {id: A, is_withdrawn: true}
    - {id: B, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000}
expect:
  awarded_cost: 6000000
  exclusion: {A: withdrawn, B: not_excluded}
---
title: A bid excluded on other grounds still spoils another on its facility
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000, facility: Unit 1, is_sealed: false}
    - {id: B, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000, facility: Unit 1}
expect:
  exclusion: {A: invalid_documents, B: same_facility}
---
title: A range that reaches past the bid's own power gives an award in full
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  capacity_sought: 10000
  partial_offers:
    - {id: P1, bid: B, from_power: 1000, below_power: 9000}
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 5000, bid_price: 15000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 5000}
    - {id: B, bid_power: 5000, bid_price: 20000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 5000}
expect:
  awarded_cost: 35000000
  outcome: {B: awarded_last}
  last_round_power: {B: 5000}
---
# B: 3000 ÷ 3100 × 99 rounds to 96, halved. C: 3000 ÷ 4000 × 99 rounds to 74.
title: A range wholly above the bid's own power is never taken
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  capacity_sought: 10000
  partial_offers:
    - {id: P1, bid: C, from_power: 4000, below_power: 5000}
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 5000, bid_price: 15000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 5000}
    - {id: B, bid_power: 10000, bid_price: 31000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 10000}
    - {id: C, bid_power: 3000, bid_price: 12000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 3000}
expect:
  awarded_cost: 27000000
  outcome: {B: lost, C: awarded_last}
  last_round_points: {B: 48, C: 74}
  last_round_power: {C: 3000}
  unfilled_capacity: 2000
---
title: Bids ranked in different rounds go by round and not by points
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 1000, bid_price: 1000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 1000}
    - {id: B, bid_power: 1000, bid_price: 3000000, bid_energy_cap: 0, bid_duration: 4, response_time: 10, facility_capacity: 1000}
    - {id: C, bid_power: 1000, bid_price: 4000000, bid_energy_cap: 0, bid_duration: 4, response_time: 10, facility_capacity: 1000}
expect:
  bid_rank: {A: 1, B: 2, C: 3}
  total_points: {A: 99, B: 100, C: 75}
  corrected_reference_price: 3000
---
title: A cleared query with no reply still costs its capacity
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  overlap_queries:
    - {id: Q1, bid: A, queried_capacity: 1, notified_on: 2019-01-11, is_cleared: true}
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000}
expect:
  reply_deadline: {Q1: 2019-01-21}
  valid_capacity: {A: 1999}
  exclusion: {A: exceeds_facility}
---
title: A contract for March alone is paid in one part
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  first_month: 2020-03
expect:
  annual_capacity_charge: 12300000
  monthly_basic_charge: {2020-03: 12300000}
  severe_weekdays: 123
---
# 1.55 ÷ (12 × 8) × 12,300,000 × 1.5
title: Exactly 90% of a partial power counts, and zero partial power is a whole shortfall
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  resource: generator
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30", partial_power: 1000}
    - {id: D2, start: "2019-08-05 14:00", end: "2019-08-05 14:30", partial_power: 0}
  plan:
    - {start: "2019-08-02 14:00", energy: 0}
    - {start: "2019-08-05 14:00", energy: 0}
  meter:
    - {start: "2019-08-02 14:00", energy: 450}
    - {start: "2019-08-05 14:00", energy: 1000}
expect:
  activation_shortfall: {D1: 0.55, D2: 1}
  shortfall_rebate: 297890.625
---
title: An excused activation needs no meter and leaves its day an outage
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30", is_excused: true}
  outages:
    - {date: 2019-08-02}
expect:
  annual_capacity_charge: 12200000
  is_binding: {D1: true}
  outage_weight: {2019-08-02: 1}
---
title: The limit takes activations by time, not by row, and requests do not use it up
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  contract_activation_limit: 12
  activations:
    - {id: D1, start: "2019-07-18 14:00", end: "2019-07-18 14:30", is_excused: true}
    - {id: D2, start: "2019-07-06 14:00", end: "2019-07-06 14:30", is_excused: true}
    - {id: D3, start: "2019-07-01 14:00", end: "2019-07-01 14:30", is_excused: true}
    - {id: D4, start: "2019-07-02 14:00", end: "2019-07-02 14:30", is_excused: true}
    - {id: D5, start: "2019-07-03 14:00", end: "2019-07-03 14:30", is_excused: true}
    - {id: D6, start: "2019-07-04 14:00", end: "2019-07-04 14:30", is_excused: true}
    - {id: D7, start: "2019-07-05 14:00", end: "2019-07-05 14:30", is_excused: true}
    - {id: D8, start: "2019-07-08 14:00", end: "2019-07-08 14:30", is_excused: true}
    - {id: D9, start: "2019-07-09 14:00", end: "2019-07-09 14:30", is_excused: true}
    - {id: D10, start: "2019-07-10 14:00", end: "2019-07-10 14:30", is_excused: true}
    - {id: D11, start: "2019-07-11 14:00", end: "2019-07-11 14:30", is_excused: true}
    - {id: D12, start: "2019-07-12 14:00", end: "2019-07-12 14:30", is_excused: true}
    - {id: D13, start: "2019-07-16 14:00", end: "2019-07-16 14:30", is_excused: true}
    - {id: D14, start: "2019-07-17 14:00", end: "2019-07-17 14:30", is_excused: true}
expect:
  is_binding: {D1: false, D2: false, D3: true, D14: true}
  activation_count: 12
---
title: One activation may start as another ends, and the last may end with the contract
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  activations:
    - {id: D1, start: "2020-03-31 22:00", end: "2020-03-31 23:00"}
    - {id: D2, start: "2020-03-31 23:00", end: "2020-04-01 00:00"}
expect:
  annual_capacity_charge: 12300000
  is_binding: {D1: false, D2: false}
---
title: An accepted substitute that was never offered does not excuse the day
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  outages:
    - {date: 2019-08-02, substitute_accepted: true}
expect:
  outage_rebate: 100000
---
# 7.05 ÷ 12 × 12,300,000 × 1.5 comes off August, which leaves 1,460,625 for 15 days at 100,000.
title: The cap cuts the outage rebate short in March
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  contract_duration: 0.5
  resource: generator
  activations:
    - {id: D1, start: "2019-07-01 14:00", end: "2019-07-01 14:30"}
    - {id: D2, start: "2019-07-02 14:00", end: "2019-07-02 14:30"}
    - {id: D3, start: "2019-07-03 14:00", end: "2019-07-03 14:30"}
    - {id: D4, start: "2019-07-04 14:00", end: "2019-07-04 14:30"}
    - {id: D5, start: "2019-07-05 14:00", end: "2019-07-05 14:30"}
    - {id: D6, start: "2019-07-08 14:00", end: "2019-07-08 14:30"}
    - {id: D7, start: "2019-07-09 14:00", end: "2019-07-09 14:30"}
    - {id: D8, start: "2019-07-10 14:00", end: "2019-07-10 14:30"}
  plan:
    - {start: "2019-07-01 14:00", energy: 0}
    - {start: "2019-07-02 14:00", energy: 0}
    - {start: "2019-07-03 14:00", energy: 0}
    - {start: "2019-07-04 14:00", energy: 0}
    - {start: "2019-07-05 14:00", energy: 0}
    - {start: "2019-07-08 14:00", energy: 0}
    - {start: "2019-07-09 14:00", energy: 0}
    - {start: "2019-07-10 14:00", energy: 0}
  meter:
    - {start: "2019-07-01 14:00", energy: 0}
    - {start: "2019-07-02 14:00", energy: 0}
    - {start: "2019-07-03 14:00", energy: 0}
    - {start: "2019-07-04 14:00", energy: 0}
    - {start: "2019-07-05 14:00", energy: 0}
    - {start: "2019-07-08 14:00", energy: 0}
    - {start: "2019-07-09 14:00", energy: 0}
    - {start: "2019-07-10 14:00", energy: 950}
  outages:
    - {date: 2019-12-02}
    - {date: 2019-12-03}
    - {date: 2019-12-04}
    - {date: 2019-12-05}
    - {date: 2019-12-06}
    - {date: 2019-12-09}
    - {date: 2019-12-10}
    - {date: 2019-12-11}
    - {date: 2019-12-12}
    - {date: 2019-12-13}
    - {date: 2019-12-16}
    - {date: 2019-12-17}
    - {date: 2019-12-18}
    - {date: 2019-12-19}
    - {date: 2019-12-20}
expect:
  annual_capacity_charge: 0
  outage_rebate: 1500000
  monthly_rebate: {2019-08: 10839375, 2020-03: 1460625}
---
title: A month with no activation settles nothing and needs no prices
tariff: kyushu-reserve-tender
calculate: energy_payment
facts:
  period: {from: 2019-08-01, to: 2019-08-31}
  consumption_tax_rate: 8
  business_tax_basis: revenue
expect:
  energy_payment: 0
  up_energy: 0
---
title: A day of earlier activation is passed over for an older one
tariff: kyushu-reserve-tender
calculate: baseline_energy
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
  baseline_energy: {"2019-08-02 14:00": 450}
  baseline_dropped_day: {D2: 2019-07-26}
---
# 400 + 600 = 1,000 kWh up at 12円, and 20 kWh drawn below a plan of nothing at 15円.
title: A generator that pumps has a negative plan and negative readings
tariff: kyushu-reserve-tender
facts:
  period: {from: 2019-08-01, to: 2019-08-31}
  resource: generator
  contract_power: 2000
  contract_energy_cap: 30
  activations:
    - {id: A, start: "2019-08-20 14:00", end: "2019-08-20 15:00"}
  meter: {file: data/tender-pumping-more.csv}
  plan:
    - {start: "2019-08-20 14:00", energy: -600}
    - {start: "2019-08-20 14:30", energy: 0}
  imbalance_prices:
    - {start: "2019-08-20 14:00", price: 15}
    - {start: "2019-08-20 14:30", price: 15}
  declared_prices:
    - {valid_from: 2019-08-17, up_price: 12}
expect:
  up_energy: 1000
  reverse_energy: 20
  energy_charge: 11700
  shortfall_slots: 1
