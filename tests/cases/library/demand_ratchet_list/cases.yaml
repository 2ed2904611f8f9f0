title: Only the last eleven months count
tariff: .
facts:
  max_demand: 100
  previous_max_demands: [400, 350, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
expect:
  ratchet_power: 350
  next_max_demands: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 100]
---
title: A first month has its own demand
tariff: .
facts:
  max_demand: 100
  previous_max_demands: []
expect:
  ratchet_power: 100
