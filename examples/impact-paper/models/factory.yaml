title: {ja: "工場（高圧 1,000 kW、月 300,000 kWh）", en: "A factory on 1,000 kW, 300,000 kWh a month"}
tariff: chubu-pg-wheeling
facts:
  period: 2023-10
  service: high_standard
  contract_power: 1000
  power_factor: 100
  energy: 300000
  max_demand: 950
