# Starts from the class costs that the filing prints, so it needs no cost items. The expected values are printed too.
title:
  ja: 中部 2023～27年度の需要種別原価（様式第8）から求めた単価
  en: "Chubu 2023-27: unit prices from the printed class costs (Form 8)"
tariff: wheeling-rate-ordinance
published: true
calculate: allocated_cost
facts:
  stated_class_costs:
    - {voltage: extra_high, cost_type: fixed, amount: 289318556000}
    - {voltage: extra_high, cost_type: variable, amount: 136461272000}
    - {voltage: extra_high, cost_type: customer, amount: 11238229000}
    - {voltage: high, cost_type: fixed, amount: 747665109000}
    - {voltage: high, cost_type: variable, amount: 152436092000}
    - {voltage: high, cost_type: customer, amount: 15925305000}
    - {voltage: low, cost_type: fixed, amount: 1316258468000}
    - {voltage: low, cost_type: variable, amount: 125488688000}
    - {voltage: low, cost_type: customer, amount: 364469209000}
  demand: {file: demand.csv}
expect:
  class_cost: {extra_high: 437018057000, high: 916026506000, low: 1806216365000}
  average_unit_price: {extra_high: 2.07, high: 3.91, low: 9.51}
# High voltage gives 3.916, which is printed as 3.91.
tolerance: {average_unit_price: 0.007}
