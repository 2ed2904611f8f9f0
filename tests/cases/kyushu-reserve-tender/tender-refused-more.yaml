title: A bid of no power
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 0, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 0}
refused: bids
---
title: A bid of no price
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 2000, bid_price: 0, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000}
refused: bids
---
title: A bid of no duration, though it is excluded anyway
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000}
    - {id: B, bid_power: 900, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 0, response_time: 180, facility_capacity: 900}
refused: bids
---
title: A negative cap on the energy price
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 2000, bid_price: 6000000, bid_energy_cap: -1, bid_duration: 4, response_time: 180, facility_capacity: 2000}
refused: bids
---
title: Available hours that end before they start
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000, available_from: 18, available_to: 13}
refused: bids
---
title: A partial offer of an unknown bid
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  partial_offers:
    - {id: P1, bid: Z, from_power: 1000, below_power: 1500}
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000}
refused: partial_offers
---
title: An empty range, though its bid wins in order
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  partial_offers:
    - {id: P1, bid: A, from_power: 1500, below_power: 1500}
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000}
refused: partial_offers
---
title: A range that is not in whole kW
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  partial_offers:
    - {id: P1, bid: A, from_power: 1000.5, below_power: 1500}
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000}
refused: partial_offers
---
title: A query about an unknown bid
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  overlap_queries:
    - {id: Q1, bid: Z, queried_capacity: 1, notified_on: 2019-01-11}
  price_ceiling: 9000
  bids:
    - {id: A, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 2000}
refused: overlap_queries
---
title: A contract that starts after March 2020
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  first_month: 2020-04
refused: first_month
---
title: A contract of no power, though nothing was activated
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 0
  contract_price: 12300000
refused: contract_power
---
title: A duration that is not whole half-hours
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  contract_duration: 3.25
  resource: generator
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30"}
  plan:
    - {start: "2019-08-02 14:00", energy: 1000}
  meter:
    - {start: "2019-08-02 14:00", energy: 1000}
refused: contract_duration
---
title: A limit of fewer than twelve activations
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  contract_activation_limit: 11
refused: contract_activation_limit
---
title: Activations that overlap
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  activations:
    - {id: D1, start: "2019-06-03 15:00", end: "2019-06-03 16:00"}
    - {id: D2, start: "2019-06-03 13:00", end: "2019-06-03 15:30"}
refused: activations
---
title: An activation that starts off the half-hour
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  activations:
    - {id: D1, start: "2019-06-03 15:10", end: "2019-06-03 16:00"}
refused: activations
---
title: An activation that ends as it starts
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  activations:
    - {id: D1, start: "2019-06-03 15:00", end: "2019-06-03 15:00"}
refused: activations
---
title: An activation before the contract's first month
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  first_month: 2019-07
  activations:
    - {id: D1, start: "2019-06-03 15:00", end: "2019-06-03 16:00"}
refused: activations
---
title: An activation that runs past the contract
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  activations:
    - {id: D1, start: "2020-03-31 23:00", end: "2020-04-01 00:30"}
refused: activations
---
title: Partial power above the contract's, though the activation is a request
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  activations:
    - {id: D1, start: "2019-06-03 15:00", end: "2019-06-03 16:00", partial_power: 2001}
refused: activations
---
title: An outage after the contract
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  outages:
    - {date: 2020-04-01}
refused: outages
---
title: Partial power above the contract's, though the day does not count
tariff: kyushu-reserve-tender
calculate: annual_capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  outages:
    - {date: 2019-06-03, partial_power: 2001}
refused: outages
---
title: A month before the contract's first
tariff: kyushu-reserve-tender
calculate: capacity_charge
facts:
  contract_power: 2000
  contract_price: 12300000
  first_month: 2019-09
  period: {from: 2019-08-01, to: 2019-08-31}
refused: period
---
title: No declared price is yet in force
tariff: kyushu-reserve-tender
calculate: energy_charge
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
    - {valid_from: 2019-08-03, up_price: 15}
  imbalance_prices:
    - {start: "2019-08-02 14:00", price: 20}
refused: declared_prices
---
title: Downward energy with no V2
tariff: kyushu-reserve-tender
calculate: energy_charge
facts:
  period: {from: 2019-08-01, to: 2019-08-31}
  offers_down: true
  resource: generator
  activations:
    - {id: D1, start: "2019-08-02 14:00", end: "2019-08-02 14:30", direction: down}
  plan:
    - {start: "2019-08-02 14:00", energy: 1000}
  meter:
    - {start: "2019-08-02 14:00", energy: 900}
  contract_energy_cap: 18
  declared_prices:
    - {valid_from: 2019-07-27, up_price: 15}
  imbalance_prices:
    - {start: "2019-08-02 14:00", price: 20}
refused: declared_prices
---
title: A half-hour with no imbalance price
tariff: kyushu-reserve-tender
calculate: energy_charge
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
    - {start: "2019-08-01 14:00", price: 20}
refused: imbalance_prices
---
title: The consumption tax rate has no default
tariff: kyushu-reserve-tender
calculate: energy_payment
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
    - {start: "2019-08-02 14:00", price: 20}
  business_tax_basis: income
refused: consumption_tax_rate
---
title: An adjustment window that closes as it opens
tariff: kyushu-reserve-tender
calculate: baseline_energy
facts:
  resource: demand_response
  loss_rate: 4
  baseline_method: high_4_of_5
  adjustment_from: 1
  adjustment_to: 1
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
refused: adjustment_from
---
title: A half-hour of the adjustment window is missing from the meter
tariff: kyushu-reserve-tender
calculate: baseline_energy
facts:
  resource: demand_response
  loss_rate: 4
  baseline_method: high_4_of_5
  adjustment_from: 1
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
refused: meter
---
title: A query about a negative capacity
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  price_ceiling: 9000
  overlap_queries:
    - {id: Q1, bid: A, queried_capacity: -1, notified_on: 2019-01-11}
  bids:
    - {id: A, bid_power: 2000, bid_price: 6000000, bid_energy_cap: 0, bid_duration: 4, response_time: 180, facility_capacity: 3000}
refused: overlap_queries
---
title: An outage after the contract, though July has no outage rebate
tariff: kyushu-reserve-tender
calculate: capacity_charge
facts:
  period: {from: 2019-07-01, to: 2019-07-31}
  contract_power: 2000
  contract_price: 6000000
  outages:
    - {date: 2020-07-01}
refused: outages
---
title: An outage with too much partial power, though July has no outage rebate
tariff: kyushu-reserve-tender
calculate: capacity_charge
facts:
  period: {from: 2019-07-01, to: 2019-07-31}
  contract_power: 2000
  contract_price: 6000000
  outages:
    - {date: 2019-07-01, partial_power: 2001}
refused: outages
---
title: Activations that overlap in another month
tariff: kyushu-reserve-tender
calculate: capacity_charge
facts:
  period: {from: 2019-07-01, to: 2019-07-31}
  contract_power: 2000
  contract_price: 6000000
  activations:
    - {id: A, start: "2019-09-02 14:00", end: "2019-09-02 16:00"}
    - {id: B, start: "2019-09-02 15:30", end: "2019-09-02 17:00"}
refused: activations
---
title: Partial power above the contract's, though energy does not turn on it
tariff: kyushu-reserve-tender
calculate: energy_charge
facts:
  period: {from: 2019-07-01, to: 2019-07-31}
  contract_power: 2000
  contract_price: 6000000
  activations:
    - {id: A, start: "2019-09-02 14:00", end: "2019-09-02 16:00", partial_power: 2001}
refused: activations
---
title: A limit of eleven activations, though energy does not turn on it
tariff: kyushu-reserve-tender
calculate: energy_charge
facts:
  period: {from: 2019-07-01, to: 2019-07-31}
  contract_activation_limit: 11
refused: contract_activation_limit
---
title: A contract of no price, though energy does not turn on it
tariff: kyushu-reserve-tender
calculate: energy_charge
facts:
  period: {from: 2019-07-01, to: 2019-07-31}
  contract_price: 0
refused: contract_price
---
title: A loss rate of 100%, though nothing was activated
tariff: kyushu-reserve-tender
calculate: capacity_charge
facts:
  period: {from: 2019-07-01, to: 2019-07-31}
  contract_power: 2000
  contract_price: 6000000
  loss_rate: 100
refused: loss_rate
---
title: An adjustment window that runs backwards, though nothing was activated
tariff: kyushu-reserve-tender
calculate: energy_charge
facts:
  period: {from: 2019-07-01, to: 2019-07-31}
  adjustment_from: 2
  adjustment_to: 5
refused: adjustment_from
---
title: Half a month of energy, though nothing was activated
tariff: kyushu-reserve-tender
calculate: energy_charge
facts:
  period: {from: 2019-07-01, to: 2019-07-15}
refused: period
