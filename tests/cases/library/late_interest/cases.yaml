title: Neither tax nor levy bears interest
tariff: .
facts:
  invoiced_amount: 1210000
  invoiced_levy: 110000
  due_date: 2026-08-31
  payment_date: 2026-09-10
expect:
  interest_base: 1000000
  late_days: 10
  late_interest: 2739
---
title: Payment on the due date bears none
tariff: .
facts:
  invoiced_amount: 1210000
  invoiced_levy: 110000
  due_date: 2026-08-31
  payment_date: 2026-08-31
expect:
  late_interest: 0
