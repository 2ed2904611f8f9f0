# A made-up site that wheels its own power, and so may take the standard or the energy-only service.
# docs/what-ifs.md finds the load factor at which the two cost the same.
title:
  ja: 契約電力 600 kW の自己託送
  en: A 600 kW site that wheels its own power
tariff: terms
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_standard
  self_wheeling: true
  contract_power: 600
  power_factor: 85
  load_factor: 20

# 600 kW × 467.50 円/kW + 600 kW × 744 h × 20% × 2.74 円/kWh, cut to whole yen.
expect:
  bill_at_load_factor: 525127
