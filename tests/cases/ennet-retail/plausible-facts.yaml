title: A total implies a demand of at least its mean
tariff: ennet-retail
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  energy: 75000
expect: {least_max_demand: 100}  # 75,000 kWh ÷ 744 h, cut to the kW
---
title: Half-hours imply a demand of twice the largest
tariff: ennet-retail
facts:
  period: {from: 2026-04-27, to: 2026-05-14}
  meter: {file: data/office-spring.csv}
expect: {least_max_demand: 517.4}  # 258.7 kWh × 2
