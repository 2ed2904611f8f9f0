facts:
  amount: {clause: 2, unit: 円}
rules:
  interest:
    clause: 2
    value: interest_on(amount - tax_within(amount), 73 days)
uses:
  - from: ../../../../rules/daily_interest
    clause: 1
results: [interest]
