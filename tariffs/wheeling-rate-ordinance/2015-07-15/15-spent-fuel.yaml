article: {clause: 15, ja: 使用済燃料再処理等既発電費の整理, en: Past spent fuel}

rules:
  net_spent_fuel:
    clause: 15(1)
    label: {ja: 過去の使用済燃料に係る費用（収益を差し引いた額）, en: "Past spent fuel, net of revenue"}
    value: spent_fuel_cost - spent_fuel_revenue

  class_spent_fuel:
    clause: 15(2)
    label: {ja: 過去の使用済燃料に係る費用の配分額, en: The class's spent fuel cost}
    each: classes
    value: allocate(net_spent_fuel, sent_energy_share)

results:
  - class_spent_fuel
