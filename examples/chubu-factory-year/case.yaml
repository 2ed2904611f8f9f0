# A year of wheeling bills for a factory under 500 kW, whose contract power follows its demand.
# The factory and its readings are made up. docs/months.md walks through it.
title:
  ja: 昼夜操業の工場
  en: A factory that runs day and night
tariff: chubu-pg-wheeling
facts:
  service: high_standard

  # The opening values, in kW: May 2022 to March 2023. Each month hands the list on with its own demand added.
  previous_max_demands: [352, 358, 371, 382, 365, 353, 351, 355, 359, 357, 354]

  # The whole year, a row a day.
  meter: {file: meter.csv}

# A row a month, for the facts that vary. The case has no period, so these are the months that are billed.
months: {file: months.csv}

# If the meter is not read on the 1st, list the days that open each period, and the one after the last:
# reading_days: [2023-04-10, 2023-05-11, 2023-06-09]

# `yakkan test` checks these: the year's sum, and some months. Remove them from your copy.
expect:
  supply_point_bill: 9254636
  contract_power: {2023-07: 382, 2023-08: 462, 2024-03: 462}
