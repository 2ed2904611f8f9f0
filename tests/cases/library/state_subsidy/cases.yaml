title: The subsidy is the energy at the month's rate
tariff: .
facts:
  billing_month: 2023-07
  voltage: low
  energy: 260
expect:
  state_subsidy: 1820
---
title: Extra-high voltage has none
tariff: .
facts:
  billing_month: 2023-07
  voltage: extra_high
  energy: 260
expect:
  state_subsidy: 0
---
title: A case can supply a rate that is not known
tariff: .
facts:
  billing_month: 2026-08
  voltage: high
  energy: 1000
  subsidy_rate: 1.8
expect:
  state_subsidy: 1800
---
title: 2023-01 at low voltage
tariff: .
facts: {billing_month: 2023-01, voltage: low}
expect: {subsidy_rate: 0}
---
title: 2023-01 at high voltage
tariff: .
facts: {billing_month: 2023-01, voltage: high}
expect: {subsidy_rate: 0}
---
title: 2023-02 at low voltage
tariff: .
facts: {billing_month: 2023-02, voltage: low}
expect: {subsidy_rate: 7}
---
title: 2023-02 at high voltage
tariff: .
facts: {billing_month: 2023-02, voltage: high}
expect: {subsidy_rate: 3.5}
---
title: 2023-09 at low voltage
tariff: .
facts: {billing_month: 2023-09, voltage: low}
expect: {subsidy_rate: 7}
---
title: 2023-09 at high voltage
tariff: .
facts: {billing_month: 2023-09, voltage: high}
expect: {subsidy_rate: 3.5}
---
title: 2023-10 at low voltage
tariff: .
facts: {billing_month: 2023-10, voltage: low}
expect: {subsidy_rate: 3.5}
---
title: 2023-10 at high voltage
tariff: .
facts: {billing_month: 2023-10, voltage: high}
expect: {subsidy_rate: 1.8}
---
title: 2024-05 at low voltage
tariff: .
facts: {billing_month: 2024-05, voltage: low}
expect: {subsidy_rate: 3.5}
---
title: 2024-05 at high voltage
tariff: .
facts: {billing_month: 2024-05, voltage: high}
expect: {subsidy_rate: 1.8}
---
title: 2024-06 at low voltage
tariff: .
facts: {billing_month: 2024-06, voltage: low}
expect: {subsidy_rate: 1.8}
---
title: 2024-06 at high voltage is not known
tariff: .
facts: {billing_month: 2024-06, voltage: high}
calculate: subsidy_rate
refused: subsidy_rate
---
title: 2024-07 at low voltage
tariff: .
facts: {billing_month: 2024-07, voltage: low}
expect: {subsidy_rate: 0}
---
title: 2024-07 at high voltage
tariff: .
facts: {billing_month: 2024-07, voltage: high}
expect: {subsidy_rate: 0}
---
title: 2024-09 at low voltage
tariff: .
facts: {billing_month: 2024-09, voltage: low}
expect: {subsidy_rate: 4}
---
title: 2024-09 at high voltage
tariff: .
facts: {billing_month: 2024-09, voltage: high}
expect: {subsidy_rate: 2}
---
title: 2024-11 at low voltage
tariff: .
facts: {billing_month: 2024-11, voltage: low}
expect: {subsidy_rate: 2.5}
---
title: 2024-11 at high voltage
tariff: .
facts: {billing_month: 2024-11, voltage: high}
expect: {subsidy_rate: 1.3}
---
title: 2025-01 at low voltage
tariff: .
facts: {billing_month: 2025-01, voltage: low}
expect: {subsidy_rate: 0}
---
title: 2025-01 at high voltage
tariff: .
facts: {billing_month: 2025-01, voltage: high}
expect: {subsidy_rate: 0}
---
title: 2025-02 at low voltage
tariff: .
facts: {billing_month: 2025-02, voltage: low}
expect: {subsidy_rate: 2.5}
---
title: 2025-02 at high voltage is not known
tariff: .
facts: {billing_month: 2025-02, voltage: high}
calculate: subsidy_rate
refused: subsidy_rate
---
title: 2025-04 at low voltage
tariff: .
facts: {billing_month: 2025-04, voltage: low}
expect: {subsidy_rate: 1.3}
---
title: 2025-04 at high voltage is not known
tariff: .
facts: {billing_month: 2025-04, voltage: high}
calculate: subsidy_rate
refused: subsidy_rate
---
title: 2025-05 at low voltage
tariff: .
facts: {billing_month: 2025-05, voltage: low}
expect: {subsidy_rate: 0}
---
title: 2025-05 at high voltage
tariff: .
facts: {billing_month: 2025-05, voltage: high}
expect: {subsidy_rate: 0}
---
title: 2025-08 at low voltage
tariff: .
facts: {billing_month: 2025-08, voltage: low}
expect: {subsidy_rate: 2}
---
title: 2025-08 at high voltage
tariff: .
facts: {billing_month: 2025-08, voltage: high}
expect: {subsidy_rate: 1}
---
title: 2025-09 at low voltage
tariff: .
facts: {billing_month: 2025-09, voltage: low}
expect: {subsidy_rate: 2.4}
---
title: 2025-09 at high voltage
tariff: .
facts: {billing_month: 2025-09, voltage: high}
expect: {subsidy_rate: 1.2}
---
title: 2025-10 at low voltage
tariff: .
facts: {billing_month: 2025-10, voltage: low}
expect: {subsidy_rate: 2}
---
title: 2025-10 at high voltage
tariff: .
facts: {billing_month: 2025-10, voltage: high}
expect: {subsidy_rate: 1}
---
title: 2026-01 at low voltage
tariff: .
facts: {billing_month: 2026-01, voltage: low}
expect: {subsidy_rate: 0}
---
title: 2026-01 at high voltage
tariff: .
facts: {billing_month: 2026-01, voltage: high}
expect: {subsidy_rate: 0}
---
title: 2026-03 at low voltage
tariff: .
facts: {billing_month: 2026-03, voltage: low}
expect: {subsidy_rate: 4.5}
---
title: 2026-03 at high voltage
tariff: .
facts: {billing_month: 2026-03, voltage: high}
expect: {subsidy_rate: 2.3}
---
title: 2026-04 at low voltage
tariff: .
facts: {billing_month: 2026-04, voltage: low}
expect: {subsidy_rate: 1.5}
---
title: 2026-04 at high voltage
tariff: .
facts: {billing_month: 2026-04, voltage: high}
expect: {subsidy_rate: 0.8}
---
title: 2026-07 at low voltage
tariff: .
facts: {billing_month: 2026-07, voltage: low}
expect: {subsidy_rate: 0}
---
title: 2026-07 at high voltage
tariff: .
facts: {billing_month: 2026-07, voltage: high}
expect: {subsidy_rate: 0}
---
title: 2026-08 at low voltage
tariff: .
facts: {billing_month: 2026-08, voltage: low}
expect: {subsidy_rate: 3.5}
---
title: 2026-08 at high voltage is not known
tariff: .
facts: {billing_month: 2026-08, voltage: high}
calculate: subsidy_rate
refused: subsidy_rate
---
title: 2026-09 at low voltage
tariff: .
facts: {billing_month: 2026-09, voltage: low}
expect: {subsidy_rate: 4.5}
---
title: 2026-09 at high voltage is not known
tariff: .
facts: {billing_month: 2026-09, voltage: high}
calculate: subsidy_rate
refused: subsidy_rate
---
title: 2026-10 at low voltage
tariff: .
facts: {billing_month: 2026-10, voltage: low}
expect: {subsidy_rate: 3.5}
---
title: 2026-10 at high voltage is not known
tariff: .
facts: {billing_month: 2026-10, voltage: high}
calculate: subsidy_rate
refused: subsidy_rate
---
title: 2026-11 at low voltage is not known
tariff: .
facts: {billing_month: 2026-11, voltage: low}
calculate: subsidy_rate
refused: subsidy_rate
---
title: 2026-11 at high voltage is not known
tariff: .
facts: {billing_month: 2026-11, voltage: high}
calculate: subsidy_rate
refused: subsidy_rate
