title: Each energy is rounded first
tariff: .
facts:
  active_energy: 3.5
  reactive_energy: 3.4
expect:
  apparent_energy: 5
  average_power_factor: 80
---
title: No active energy counts as 85%
tariff: .
facts:
  active_energy: 0.4
expect:
  average_power_factor: 85
