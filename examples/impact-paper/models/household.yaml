title: {ja: 家庭（30 A、月 260 kWh）, en: "A household on 30 A, 260 kWh a month"}
tariff: chubu-pg-wheeling
facts:
  period: 2023-10
  service: lighting_standard
  contract_basis: current
  contract_current: 30
  energy: 260
