title: Three parts add up to the whole, though each alone would round down
tariff: .
facts:
  period: {from: 2023-07-01, to: 2023-07-30}
  energy: 100
expect:
  energies: [33, 34, 33]
