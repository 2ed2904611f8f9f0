# Chubu Electric Power Grid's filing for 2023-27, run through the ordinance with nothing fitted to the result.
# It does NOT reproduce the three printed class totals. README.md says what it does and does not reproduce.
# To use it for another filing, replace the four CSV files and the amounts. Money is in 円 for the whole period.
title:
  ja: 中部 2023～27年度の申請原価の三需要種別への配分
  en: "Chubu 2023-27: the filed costs, allocated to the three classes"
tariff: wheeling-rate-ordinance
calculate: allocated_cost
facts:
  cost_period: {from: 2023-04-01, to: 2028-03-31}

  # Article 5. The filing prints assets under construction after halving, so they are entered doubled.
  assets:
    - {asset: fixed_assets, amount: 9777216303000}
    - {asset: fixed_assets, amount: 113825605000, interconnection: true}
    - {asset: under_construction, amount: 278379480000}
    - {asset: under_construction, amount: 51996000000, interconnection: true}
    - {asset: investment, amount: 42459837000}
  stated_operating_capital: 242554427000
  stated_stores: 49659678000
  stated_return_rate: 1.5

  # Articles 8 to 11. The costs are Form 4's, already charged to services, so only the return is left to share.
  # The filing prints no drivers or keys: these are read off Forms 3 to 5.
  costs: {file: costs.csv}
  drivers: {file: drivers.csv}
  filed_drivers:
    - {department: general, item: capital_return, driver: 申請書の報酬額比}
  trades:
    - {item: other_power_purchase, service: ancillary, amount: 312868429000}
    - {item: zone_transmission_purchase, service: transmission, amount: 200365000}
    - {item: zone_transmission_sale, service: transmission, amount: 662890000}
  type_keys: {file: type-keys.csv}

  # Article 12, from Form 6.
  demand: {file: demand.csv}

  # Articles 14 to 22. Revenues are positive.
  development_tax: 238466250000
  spent_fuel_cost: 32980170000 # stands for the two nuclear levies that the filing's edition puts in Article 15
  network_revenues: # the filing does not print their cost types, so these are assumed
    - {item: wheeling_revenue, cost_type: fixed, amount: 31192308000}
    - {item: inter_utility_revenue, cost_type: variable, amount: 10881635000}
  transfer_loss_cost: 51019665000
  sundry_revenue: 95797039000
  deposit_interest: 100000
  enterprise_tax: 38691693000
  own_use_credit: 7618088000 # stands for the imbalance surplus

# Model-derived. The total is 19,968,158 千円 above the printed one, as the filing's own items are.
expect:
  rate_base: 10390903590000
  total_cost: 3179229085887.5
  allocated_cost: 3179229085887.5
  unallocated_cost: 0
