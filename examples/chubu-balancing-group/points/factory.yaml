# One point of ../statement.yaml, and a case in its own right. The figures are made up.
title:
  ja: 工場（2023年7月）
  en: The factory, July 2023
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_time_of_use
  contract_power: 600
  power_factor: 98
  daytime_energy: 136215
  night_energy: 74894
  # Above the contract power, so there is an excess charge.
  max_demand: 632.8
expect:
  service_charge: 837054
  excess_charge: 20132
