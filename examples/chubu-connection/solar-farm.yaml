# What a new generator pays for its connection. The costs are made up.
title:
  ja: 1,500 kW の太陽光発電所の新設
  en: A new solar farm of 1,500 kW
tariff: chubu-pg-wheeling
calculate: generator_works_payable
facts:
  # A generator has no free length: it pays the cost of the standard design, in 円.
  works:
    - {item: 電柱と電線, purpose: standard, kind: material, amount: 5200000}
    - {item: 架線工事, purpose: standard, kind: labour, amount: 3900000}
    # Half of an easement counts, and none of the land.
    - {item: 線下の地役権, purpose: standard, kind: easement, amount: 800000}
    - {item: 開閉所の用地, purpose: standard, kind: land, amount: 1200000}
    # A part shared with other applicants is divided by receiving power.
    - {item: 共用区間, purpose: standard, kind: material, amount: 3000000, total_power: 2000}
    - {item: 計量器, purpose: meter, kind: material, amount: 960000}
  receiving_power: 1500

  # Works further up the grid: the guideline's amount, and a rate per kW if power may flow back through the substation.
  guideline_charge: 1750000
  bank_reverse_flow: true
  added_power: 1500

  connection_deposit: 1000000

# `yakkan test` checks these. Remove them from your copy, or put in the figures of your estimate.
expect:
  receiving_line_charge: 11750000
  generator_works_charge: 20235000
  generator_works_payable: 19235000
