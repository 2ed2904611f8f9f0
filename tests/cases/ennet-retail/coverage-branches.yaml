title: Rider 25 charges its three unit prices together on the energy used
tariff: ennet-retail
facts:
  period: {from: 2027-05-18, to: 2027-06-17}
  area: chugoku
  voltage: high
  adjustment_rider: rider_25
  energy: 12345
  fuel_prices: {file: data/fuel-prices.csv}
  spot_prices: {file: data/spot-2026.csv}
expect:
  adjustment_unit_price: 2.06
  adjustment_charge: 25430.7  # 12,345 kWh × 2.06
---
title: Outside Tokyo, rider 26 charges one unit price on the energy used
tariff: ennet-retail
facts:
  period: {from: 2026-08-10, to: 2026-09-09}
  area: hokuriku
  voltage: high
  adjustment_rider: rider_26
  energy: 12345
  fuel_prices: {file: data/fuel-prices.csv}
  determined_market_price: 4.96
expect:
  # Fuel: (34,900 − 79,800) × 0.157 ÷ 1,000 → −7.05. Market: (4.96 − 5.00) × 0.149 → −0.01.
  adjustment_charge: -87155.7  # 12,345 kWh × −7.06
---
title: A month of no use has no adjustment, and needs no rider
tariff: ennet-retail
facts:
  period: {from: 2026-08-10, to: 2026-09-09}
  energy: 0
expect: {adjustment_charge: 0}
---
title: Outside a part, the contract power is that of the first day
tariff: ennet-retail
facts:
  period: {from: 2026-08-10, to: 2026-09-09}
expect: {day: 2026-08-10}
