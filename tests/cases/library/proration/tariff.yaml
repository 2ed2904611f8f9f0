rules:
  monthly_charge:
    clause: 2
    cases:
      - when: day >= 2023-07-11
        value: 6,000円
      - value: 3,000円
  basic_charge:
    clause: 3
    value: sum(prorate(monthly_charge, length(part), billed_days) for parts)
  last_days:
    clause: 3
    value: parts[last(period)].term_days
uses:
  - from: ../../../../rules/proration
    clause: 1
results: [basic_charge, last_days]
