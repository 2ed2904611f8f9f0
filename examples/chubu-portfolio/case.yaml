# What the bills of a portfolio share. Each row of sites.csv is one bill, and its filled cells add to these facts.
# The sites and their readings are made up. docs/portfolios.md goes through this example.
title:
  ja: 2023年7月
  en: July 2023
tariff: chubu-pg-wheeling
facts:
  period: {from: 2023-07-01, to: 2023-07-31}
  previous_reading_date: 2023-07-01
