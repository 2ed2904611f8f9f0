# What the sites share. Each row of sites.csv is one site, and months.csv has each site's figures for each month.
# The sites and their figures are made up. docs/sites.md goes through this example.
title:
  ja: 2023年の夏
  en: The summer of 2023
tariff: chubu-pg-wheeling
facts: {}
