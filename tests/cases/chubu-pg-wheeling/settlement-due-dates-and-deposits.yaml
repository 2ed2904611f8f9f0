# The expected values are model-derived.
# The flat files hold one day of equal half-hours. With losses, points a and b use 1,000 kWh each against a plan of 2,000.
# Plant p makes 600 kWh for group g. The imbalance price is 10 円/kWh and the Article 29 price 30 円/kWh, before tax.
title: A credit event leaves alone a charge that was paid before it
tariff: chubu-pg-wheeling
calculate: due_date
facts:
  credit_event_on: 2023-10-18
  invoices:
    - {invoice: day_before, kind: scheduled, calculated_on: 2023-10-02, paid_on: 2023-10-17}
    - {invoice: same_day, kind: scheduled, calculated_on: 2023-10-02, paid_on: 2023-10-18}
    - {invoice: unpaid, kind: scheduled, calculated_on: 2023-10-02}
expect:
  due_date: {day_before: 2023-11-01, same_day: 2023-10-18, unpaid: 2023-10-18}
---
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
