# What a rule gives for a service that it is not for. The expected values are model-derived.
title: A standard lighting service has no charge by time band, and no high-voltage rate
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: lighting_standard
expect:
  service_daytime_charge: 0
  service_night_charge: 0
  high_voltage_basic_rate: null
---
title: An energy-only service has no charge by time band, and no basic rate
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_energy_only
expect:
  service_daytime_charge: 0
  service_night_charge: 0
  high_voltage_basic_rate: null
  low_voltage_basic_rate: null
---
title: A temporary service has no charge by time band, and at extra-high voltage no low-voltage rate
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: extra_high_temporary
expect:
  service_daytime_charge: 0
  service_night_charge: 0
  low_voltage_basic_rate: null
---
title: A flat rate has no energy charge and no basic rate
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  service: power_temporary_flat
expect:
  service_daytime_charge: 0
  service_night_charge: 0
  service_energy_charge: 0
  high_voltage_basic_rate: null
  low_voltage_basic_rate: null
