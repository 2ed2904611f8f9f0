title: An ordinary month is one part
tariff: .
facts:
  period: {from: 2023-07-01, to: 2023-07-30}
expect:
  basic_charge: 3000
  day: 2023-07-01
  term_days: {from: 2023-07-01, to: 2023-07-30}
---
title: Each part takes the terms of its own first day
tariff: .
facts:
  period: {from: 2023-07-01, to: 2023-07-30}
  change_days: [2023-07-11]
expect:
  basic_charge: 5000
  last_days: {from: 2023-07-11, to: 2023-07-30}
---
title: A day outside the period cuts nothing
tariff: .
facts:
  period: {from: 2023-07-01, to: 2023-07-30}
  change_days: [2023-06-11, 2023-07-31]
expect:
  basic_charge: 3000
