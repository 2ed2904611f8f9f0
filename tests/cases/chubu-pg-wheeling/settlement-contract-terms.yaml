# The expected values are model-derived. The facts are made up.
title: Reductions of 101 kW qualify for demand response
tariff: chubu-pg-wheeling
calculate: meets_dr_conditions
facts:
  dr_customers:
    - {customer: c1, reduction: 99}
    - {customer: c2, reduction: 2}
expect:
  dr_offered_power: 101
  meets_dr_conditions: true
---
title: Reductions of exactly 100 kW do not qualify
tariff: chubu-pg-wheeling
calculate: meets_dr_conditions
facts:
  dr_customers:
    - {customer: c1, reduction: 98}
    - {customer: c2, reduction: 2}
expect:
  meets_dr_conditions: false
---
title: A reduction that rounds to 1 kW is not counted
tariff: chubu-pg-wheeling
calculate: meets_dr_conditions
facts:
  dr_customers:
    - {customer: c1, reduction: 100}
    - {customer: c2, reduction: 1.4}
expect:
  dr_offered_power: 100
  meets_dr_conditions: false
---
title: On the other reading a reduction of 1.4 kW is counted
tariff: chubu-pg-wheeling
calculate: meets_dr_conditions
readings: {dr_thresholds_after_rounding: other}
facts:
  dr_customers:
    - {customer: c1, reduction: 100}
    - {customer: c2, reduction: 1.4}
expect:
  dr_offered_power: 101.4
  meets_dr_conditions: true
---
title: Size alone does not qualify
tariff: chubu-pg-wheeling
calculate: meets_dr_conditions
facts:
  dr_customers:
    - {customer: c1, reduction: 500}
  meets_other_dr_conditions: false
expect:
  meets_dr_conditions: false
---
title: A connection contract first runs for a year from its first day of charges
tariff: chubu-pg-wheeling
calculate: current_term_end
facts:
  contract_starts_on: 2023-04-01
  term_as_of: 2024-03-31
expect:
  first_term_end: 2024-03-31
  current_term_end: 2024-03-31
---
title: On the other reading the first term takes in the anniversary
tariff: chubu-pg-wheeling
calculate: first_term_end
readings: {term_ends_before_anniversary: other}
facts:
  contract_starts_on: 2023-04-01
expect:
  first_term_end: 2024-04-01
---
title: A connection contract is renewed on the day after its term
tariff: chubu-pg-wheeling
calculate: current_term_end
facts:
  contract_starts_on: 2023-04-01
  term_as_of: 2024-04-01
expect:
  current_term_end: 2025-03-31
---
title: A first term from 29 February ends on 28 February, and a renewal may end on the 29th
tariff: chubu-pg-wheeling
calculate: current_term_end
facts:
  contract_starts_on: 2024-02-29
  term_as_of: 2027-03-01
expect:
  first_term_end: 2025-02-28
  current_term_end: 2028-02-29
---
title: A temporary service ends with its period of use, and is not renewed
tariff: chubu-pg-wheeling
calculate: current_term_end
facts:
  contract_kind: temporary_connection
  use_period: {from: 2023-05-01, to: 2023-09-30}
  term_as_of: 2024-01-01
expect:
  current_term_end: 2023-09-30
---
title: A balancing contract of exactly a year is renewed yearly
tariff: chubu-pg-wheeling
calculate: current_term_end
facts:
  contract_kind: generation_balancing
  contract_starts_on: 2023-04-01
  agreed_term_end: 2024-03-31
  term_as_of: 2026-03-31
expect:
  first_term_end: 2024-03-31
  current_term_end: 2026-03-31
---
title: A transfer contract is not renewed
tariff: chubu-pg-wheeling
calculate: current_term_end
facts:
  contract_kind: transfer
  contract_starts_on: 2023-04-01
  agreed_term_end: 2024-09-30
  term_as_of: 2024-10-01
expect:
  current_term_end: 2024-09-30
---
title: A term a day short of a year is refused
tariff: chubu-pg-wheeling
calculate: first_term_end
facts:
  contract_kind: generation_balancing
  contract_starts_on: 2023-04-01
  agreed_term_end: 2024-03-30
refused: agreed_term_end
---
title: Special circumstances allow a term under a year
tariff: chubu-pg-wheeling
calculate: first_term_end
facts:
  contract_kind: generation_balancing
  contract_starts_on: 2023-04-01
  agreed_term_end: 2024-03-30
  short_term_justified: true
expect:
  first_term_end: 2024-03-30
---
title: An agreed contract of 500 kW at high voltage is read on the 1st
tariff: chubu-pg-wheeling
calculate: reading_date
facts:
  reading_month: 2023-08
  service: high_standard
  contract_power: 500
expect:
  reading_date: 2023-08-01
---
title: A contract of 499 kW needs the day that the company notifies
tariff: chubu-pg-wheeling
calculate: reading_date
facts:
  reading_month: 2023-08
  service: high_standard
  contract_power: 499
refused: notified_reading_date
---
title: A temporary service at high voltage is not read on the 1st
tariff: chubu-pg-wheeling
calculate: is_read_on_the_first
facts:
  service: high_temporary
  contract_power: 500
expect:
  is_read_on_the_first: false
---
title: Low voltage is not read on the 1st
tariff: chubu-pg-wheeling
calculate: is_read_on_the_first
facts:
  service: power_standard
expect:
  is_read_on_the_first: false
---
title: Extra-high voltage is read on the 1st
tariff: chubu-pg-wheeling
calculate: reading_date
facts:
  reading_month: 2023-08
  service: extra_high_standard
expect:
  reading_date: 2023-08-01
---
title: A day that the company sets comes before the 1st
tariff: chubu-pg-wheeling
calculate: reading_date
facts:
  reading_month: 2023-08
  service: extra_high_standard
  notified_reading_date: 2023-08-07
expect:
  reading_date: 2023-08-07
---
title: A high-voltage generator of 500 kW is read on the 1st
tariff: chubu-pg-wheeling
calculate: reading_date
facts:
  reading_month: 2023-08
  is_receiving_point: true
  connection_voltage: 6000
  receiving_power: 500
expect:
  reading_date: 2023-08-01
---
title: A high-voltage generator of 499 kW is not read on the 1st
tariff: chubu-pg-wheeling
calculate: is_read_on_the_first
facts:
  is_receiving_point: true
  connection_voltage: 6000
  receiving_power: 499
expect:
  is_read_on_the_first: false
---
title: A contract ends on the day named, if the notice comes by then
tariff: chubu-pg-wheeling
calculate: contract_end_date
facts:
  requested_end_date: 2023-09-30
  end_notice_received_on: 2023-09-30
expect:
  contract_end_date: 2023-09-30
---
title: A late notice ends the contract on the day that it comes
tariff: chubu-pg-wheeling
calculate: contract_end_date
facts:
  requested_end_date: 2023-09-30
  end_notice_received_on: 2023-10-01
expect:
  contract_end_date: 2023-10-01
---
title: A contract lasts until supply can be ended
tariff: chubu-pg-wheeling
calculate: contract_end_date
facts:
  requested_end_date: 2023-09-30
  end_notice_received_on: 2023-09-01
  disconnection_possible_on: 2023-10-05
expect:
  contract_end_date: 2023-10-05
---
title: A balancing contract is in its first term up to the agreed last day
tariff: chubu-pg-wheeling
facts:
  contract_kind: generation_balancing
  contract_starts_on: 2023-04-01
  agreed_term_end: 2024-09-30
  term_as_of: 2024-09-30
expect:
  current_term_end: 2024-09-30
