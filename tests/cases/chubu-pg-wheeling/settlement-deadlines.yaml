# The expected values are model-derived.
# The flat files hold one day of equal half-hours. With losses, points a and b use 1,000 kWh each against a plan of 2,000.
# Plant p makes 600 kWh for group g. The imbalance price is 10 円/kWh and the Article 29 price 30 円/kWh, before tax.
title: The deadline for a change of retailer needs no service
tariff: chubu-pg-wheeling
calculate: switch_start_request_deadline
facts:
  switch_date: 2023-06-22
  interval_meter: false
expect:
  switch_start_request_deadline: 2023-06-08
---
title: A study received before the earlier one was answered is no repeat, and pays
tariff: chubu-pg-wheeling
calculate: study_fee
facts:
  connection_studies:
    - {study: before, received_on: 2023-07-04, paid_answer_on: 2023-07-05}
    - {study: same_day, received_on: 2023-07-05, paid_answer_on: 2023-07-05}
expect:
  study_fee: 220000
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
