title: The generator's own paragraphs give 10% a year and three months' deposit
tariff: chubu-pg-wheeling
calculate: late_interest
facts:
  paying_party: generator
  expected_monthly_charge: 100000
  deposit_held: 50000
  arrears: 80000
  invoices:
    - {invoice: july, kind: shortfall, month: 2023-07, amount: 401500, paid_on: 2023-10-20}
expect:
  late_interest: 1000
  deposit_limit: 300000
  deposit_balance: 0
  deposit_top_up: 300000
---
title: The aggregator's own paragraphs give 10% a year and three months' deposit
tariff: chubu-pg-wheeling
calculate: late_interest
facts:
  paying_party: aggregator
  expected_monthly_charge: 100000
  deposit_held: 50000
  arrears: 80000
  invoices:
    - {invoice: july, kind: shortfall, month: 2023-07, amount: 401500, paid_on: 2023-10-20}
expect:
  late_interest: 1000
  deposit_limit: 300000
  deposit_balance: 0
  deposit_top_up: 300000
---
title: An excess charge falls due with its scheduled charge and bears the same interest
tariff: chubu-pg-wheeling
calculate: late_interest
facts:
  invoices:
    - {invoice: over, kind: excess, calculated_on: 2023-07-03, amount: 40150, paid_on: 2023-08-07}
expect:
  due_date: {over: 2023-08-02}
  late_interest: 50
---
title: A restored term does not help a charge that arose before the event, whose early date rolls
tariff: chubu-pg-wheeling
calculate: due_date
facts:
  credit_event_on: 2023-10-14
  invoices:
    - {invoice: before, kind: scheduled, calculated_on: 2023-10-02, term_restored: true}
expect:
  due_date: {before: 2023-10-16}
---
title: On the other reading an early due date stays on its Saturday
tariff: chubu-pg-wheeling
calculate: due_date
readings: {early_due_date_rolls: other}
facts:
  credit_event_on: 2023-10-14
  invoices:
    - {invoice: before, kind: scheduled, calculated_on: 2023-10-02, term_restored: true}
expect:
  due_date: {before: 2023-10-14}
---
title: A deposit above three months is refused
tariff: chubu-pg-wheeling
calculate: deposit_top_up
facts:
  expected_monthly_charge: 100000
  deposit_required: 300001
refused: deposit_required
---
title: A party that expects to be paid owes no deposit
tariff: chubu-pg-wheeling
calculate: deposit_limit
facts:
  expected_monthly_charge: -100000
expect:
  deposit_limit: 0
  deposit_top_up: 0
---
title: Evasion of known length may pass six months, and an overpaid month is netted
tariff: chubu-pg-wheeling
calculate: evasion_penalty
facts:
  evasion:
    - {month: 2023-04, proper_charge: 300, billed_charge: 200}
    - {month: 2023-05, proper_charge: 300, billed_charge: 200}
    - {month: 2023-06, proper_charge: 300, billed_charge: 200}
    - {month: 2023-07, proper_charge: 300, billed_charge: 200}
    - {month: 2023-08, proper_charge: 300, billed_charge: 200}
    - {month: 2023-09, proper_charge: 300, billed_charge: 200}
    - {month: 2023-10, proper_charge: 100, billed_charge: 150}
expect:
  evasion_penalty: 1650
---
title: A year from 29 February ends on 28 February
tariff: chubu-pg-wheeling
calculate: study_fee
facts:
  connection_studies:
    - {study: leap, received_on: 2025-02-28, paid_answer_on: 2024-02-29}
expect:
  study_fee: 0
---
title: On the other reading the anniversary is too late
tariff: chubu-pg-wheeling
calculate: study_fee
readings: {within_years_includes_anniversary: other}
facts:
  connection_studies:
    - {study: leap, received_on: 2025-02-28, paid_answer_on: 2024-02-29}
  refund_claims:
    - {job: j, ground: upstream_shared, in_service_on: 2023-06-01, event_on: 2026-06-01, paid: 10, recomputed: 5}
expect:
  study_fee: 220000
  contribution_refund: 0
---
title: With a half-hour meter, a Thursday switch must be matched by the Monday
tariff: chubu-pg-wheeling
calculate: switch_start_request_deadline
facts:
  switch_date: 2023-07-13
expect:
  switch_start_request_deadline: 2023-07-10
  switch_end_request_deadline: 2023-07-10
---
title: On the other reading the count starts a day earlier
tariff: chubu-pg-wheeling
calculate: switch_start_request_deadline
readings: {switch_count_includes_first_day: other}
facts:
  switch_date: 2023-07-13
expect:
  switch_start_request_deadline: 2023-07-09
  switch_end_request_deadline: 2023-07-09
---
title: Without one, eight business days are counted back past holidays
tariff: chubu-pg-wheeling
calculate: switch_start_request_deadline
facts:
  switch_date: 2023-07-25
  service: lighting_standard
  interval_meter: false
  company_holidays: [2023-07-14]
expect:
  switch_start_request_deadline: 2023-07-09
  switch_end_request_deadline: 2023-07-09
