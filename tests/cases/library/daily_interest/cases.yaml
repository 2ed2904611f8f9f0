title: The tax is cut to the yen, and a year has 365 days
tariff: .
facts:
  amount: 1000
expect:
  interest: 18.2
