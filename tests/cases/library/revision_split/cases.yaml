title: With no revision the energy is left whole
tariff: .
facts:
  period: {from: 2023-07-01, to: 2023-07-30}
  energy: 100.4
expect:
  energies: [100.4]
  day: 2023-07-01
