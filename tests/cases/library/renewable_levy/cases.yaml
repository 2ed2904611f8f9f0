title: The levy is cut to the yen
tariff: .
facts:
  billing_month: 2024-05
  energy: 260
expect:
  levy_rate: 3.49
  renewable_levy: 907
---
title: April's bill is the last of the year before
tariff: .
facts:
  billing_month: 2024-04
expect:
  levy_year: 2023
  levy_rate: 1.40
---
title: The levy began with the bill of August 2012
tariff: .
facts:
  billing_month: 2012-08
expect:
  levy_rate: 0.22
---
title: The month before it began is refused
tariff: .
facts:
  billing_month: 2012-07
calculate: levy_rate
refused: levy_rates
---
title: A year that is not yet published is refused
tariff: .
facts:
  billing_month: 2027-05
calculate: levy_rate
refused: levy_rates
---
title: A case can supply that year
tariff: .
facts:
  billing_month: 2027-05
  levy_rates: [{year: 2027, rate: 4.5}]
expect:
  levy_rate: 4.5
---
title: A table that is given replaces the published one whole
tariff: .
facts:
  billing_month: 2026-05
  levy_rates: [{year: 2027, rate: 4.5}]
calculate: levy_rate
refused: levy_rates
---
title: Relief is a share of the whole-yen levy, cut to the yen
tariff: .
facts:
  billing_month: 2026-07
  energy: 1001
  levy_reduction_rate: 80
  certified_energy_share: 90
expect:
  full_levy: 4184
  levy_reduction: 3012
  renewable_levy: 1172
---
title: The published rate of 2013
tariff: .
facts: {billing_month: 2014-04}
expect: {levy_rate: 0.35}
---
title: The published rate of 2014
tariff: .
facts: {billing_month: 2015-04}
expect: {levy_rate: 0.75}
---
title: The published rate of 2015
tariff: .
facts: {billing_month: 2016-04}
expect: {levy_rate: 1.58}
---
title: The published rate of 2016
tariff: .
facts: {billing_month: 2017-04}
expect: {levy_rate: 2.25}
---
title: The published rate of 2017
tariff: .
facts: {billing_month: 2018-04}
expect: {levy_rate: 2.64}
---
title: The published rate of 2018
tariff: .
facts: {billing_month: 2019-04}
expect: {levy_rate: 2.90}
---
title: The published rate of 2019
tariff: .
facts: {billing_month: 2020-04}
expect: {levy_rate: 2.95}
---
title: The published rate of 2020
tariff: .
facts: {billing_month: 2021-04}
expect: {levy_rate: 2.98}
---
title: The published rate of 2021
tariff: .
facts: {billing_month: 2022-04}
expect: {levy_rate: 3.36}
---
title: The published rate of 2022
tariff: .
facts: {billing_month: 2023-04}
expect: {levy_rate: 3.45}
---
title: The published rate of 2025
tariff: .
facts: {billing_month: 2026-04}
expect: {levy_rate: 3.98}
---
title: The published rate of 2026
tariff: .
facts: {billing_month: 2027-04}
expect: {levy_rate: 4.18}
