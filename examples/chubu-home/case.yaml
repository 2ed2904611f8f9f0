# A low-voltage home whose contract current was raised during the month, billed from the month's total.
# The home and its reading are made up. To bill your own site, copy this file and change the facts.
title:
  ja: 30 A から 40 A に変更した家庭
  en: A home that goes from 30 A to 40 A
tariff: chubu-pg-wheeling
facts:
  # From one reading date to the eve of the next.
  period: {from: 2023-09-07, to: 2023-10-06}
  service: lighting_standard

  # For a contract in kVA, write `contract_basis: breaker` with breaker_current and wiring.
  contract_basis: current
  contract_current: 30

  # In kWh, as metered.
  energy: 312.4

  # A new value holds from its date, and the basic charge is shared by days.
  contract_changes:
    - {date: 2023-09-19, contract_current: 40}

# `yakkan test` checks these. Remove them from your copy, or put in the figures of your invoice.
expect:
  supply_point_bill: 3109
  basic_charge: 495
  billed_energy: 312
  energy_charge: 2614.56
