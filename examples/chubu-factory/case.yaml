# A month's wheeling bill for a high-voltage factory, from its half-hour meter file.
# The factory and its readings are made up. To bill your own site, copy this folder and change the facts.
title:
  ja: 契約電力 600 kW の工場
  en: A 600 kW factory
tariff: chubu-pg-wheeling
facts:
  # From one reading date to the eve of the next.
  period: {from: 2023-07-01, to: 2023-07-31}
  service: high_time_of_use

  # In kW. Under 500 kW it follows demand: leave it out, and list the last 11 months as previous_max_demands.
  contract_power: 600

  # In %. Leave it out if the meter file has a reactive_energy column.
  power_factor: 98

  # One row a half-hour, in kWh. With no such file, give daytime_energy, night_energy and max_demand.
  meter: {file: meter.csv}

  # If the contract changed during the month:
  # contract_changes:
  #   - {date: 2023-07-16, contract_power: 650}

# `yakkan test` checks these. Remove them from your copy, or put in the figures of your invoice.
expect:
  supply_point_bill: 801044
  basic_charge: 280500
  power_factor_discount: 36465
  billed_daytime_energy: 138615
  billed_night_energy: 57480
  billed_max_demand: 573
