title: 97.5% is 98%, and takes 13% off
tariff: .
facts:
  full_basic_charge: 100000
  power_factor: 97.5
  is_unused: false
expect:
  power_factor_adjustment: -13000
---
title: 80% adds 5%
tariff: .
facts:
  full_basic_charge: 100000
  power_factor: 80
  is_unused: false
expect:
  power_factor_adjustment: 5000
---
title: A month of no use counts as 85%
tariff: .
facts:
  full_basic_charge: 100000
  is_unused: true
expect:
  power_factor_adjustment: 0
