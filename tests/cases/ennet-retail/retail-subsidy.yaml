# The expected values are model-derived. The import prices average to the base, so there is no adjustment.
# April's charges are 500,000 + 100,010 + a levy of 39,803 at the published 3.98.
title: The subsidy is left on the bill unless the case asks
tariff: ennet-retail
facts:
  period: {from: 2026-04-01, to: 2026-04-30}
  area: kansai
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy_rates: [{band: all_day, rate: 10}]
  energy: 10001
  max_demand: 400
  power_factor: 85
  adjustment_rider: rider_22
  fuel_prices:
    - {first_month: 2025-11, last_month: 2026-01, crude_oil: 20000, lng: 40000, coal: 17800}
    - {first_month: 2026-03, last_month: 2026-05, crude_oil: 20000, lng: 40000, coal: 17800}
expect:
  national_subsidy_discount: 0
  retail_bill: 639813
---
title: April's use, read on the 1st, takes April's published 0.80
tariff: ennet-retail
facts:
  period: {from: 2026-04-01, to: 2026-04-30}
  area: kansai
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy_rates: [{band: all_day, rate: 10}]
  energy: 10001
  max_demand: 400
  power_factor: 85
  adjustment_rider: rider_22
  fuel_prices:
    - {first_month: 2025-11, last_month: 2026-01, crude_oil: 20000, lng: 40000, coal: 17800}
    - {first_month: 2026-03, last_month: 2026-05, crude_oil: 20000, lng: 40000, coal: 17800}
  deduct_national_subsidy: true
expect:
  national_subsidy_discount: 8000.8
  retail_bill: 631812
---
title: The month of the subsidy does not move with the billing month's meaning
tariff: ennet-retail
readings: {month_of_the_bill: other}
facts:
  period: {from: 2026-04-01, to: 2026-04-30}
  area: kansai
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy_rates: [{band: all_day, rate: 10}]
  energy: 10001
  max_demand: 400
  power_factor: 85
  adjustment_rider: rider_22
  fuel_prices:
    - {first_month: 2025-11, last_month: 2026-01, crude_oil: 20000, lng: 40000, coal: 17800}
    - {first_month: 2026-03, last_month: 2026-05, crude_oil: 20000, lng: 40000, coal: 17800}
  deduct_national_subsidy: true
expect:
  billing_month: 2026-05
  national_subsidy_rate: 0.8
---
title: Read on the 10th, April's use is on May's bill, which has none
tariff: ennet-retail
facts:
  period: {from: 2026-04-10, to: 2026-05-09}
  area: kansai
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy_rates: [{band: all_day, rate: 10}]
  energy: 10001
  max_demand: 400
  power_factor: 85
  adjustment_rider: rider_22
  fuel_prices:
    - {first_month: 2025-11, last_month: 2026-01, crude_oil: 20000, lng: 40000, coal: 17800}
    - {first_month: 2026-03, last_month: 2026-05, crude_oil: 20000, lng: 40000, coal: 17800}
  deduct_national_subsidy: true
expect:
  national_subsidy_month: 2026-05
  national_subsidy_discount: 0
---
title: Extra-high voltage has none
tariff: ennet-retail
facts:
  period: {from: 2026-04-01, to: 2026-04-30}
  area: kansai
  voltage: extra_high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy_rates: [{band: all_day, rate: 10}]
  energy: 10001
  max_demand: 400
  power_factor: 85
  adjustment_rider: rider_22
  fuel_prices:
    - {first_month: 2025-11, last_month: 2026-01, crude_oil: 20000, lng: 40000, coal: 17800}
    - {first_month: 2026-03, last_month: 2026-05, crude_oil: 20000, lng: 40000, coal: 17800}
  deduct_national_subsidy: true
expect:
  retail_bill: 639813
---
title: A month whose rate is not known is refused
tariff: ennet-retail
facts:
  period: {from: 2026-08-01, to: 2026-08-31}
  area: kansai
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy_rates: [{band: all_day, rate: 10}]
  energy: 10001
  max_demand: 400
  power_factor: 85
  adjustment_rider: rider_22
  fuel_prices:
    - {first_month: 2025-11, last_month: 2026-01, crude_oil: 20000, lng: 40000, coal: 17800}
    - {first_month: 2026-03, last_month: 2026-05, crude_oil: 20000, lng: 40000, coal: 17800}
  deduct_national_subsidy: true
refused: national_subsidy_rate
---
title: Giving the rate asks for the subsidy
tariff: ennet-retail
facts:
  period: {from: 2026-08-01, to: 2026-08-31}
  area: kansai
  voltage: high
  contract_type: negotiated
  contract_power: 500
  basic_rate: 1000
  energy_rates: [{band: all_day, rate: 10}]
  energy: 10001
  max_demand: 400
  power_factor: 85
  adjustment_rider: rider_22
  fuel_prices:
    - {first_month: 2025-11, last_month: 2026-01, crude_oil: 20000, lng: 40000, coal: 17800}
    - {first_month: 2026-03, last_month: 2026-05, crude_oil: 20000, lng: 40000, coal: 17800}
  national_subsidy_rate: 1.8
expect:
  levy_rate: 4.18
  retail_bill: 623812
