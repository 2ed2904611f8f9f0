# The expected values are model-derived.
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
