article: {clause: 26三, ja: β, en: "β, the area's difference in cost"}

facts:
  stated_beta:
    clause: 26三
    label: {ja: β（公表値）, en: β as stated}
    unit: 円/kWh
    usual: {min: -20円/kWh, max: 20円/kWh}

  beta_method:
    clause: 26三イ
    label: {ja: βの算定方法, en: Method for β}
    choices:
      generation_cost: {ja: 水力・火力の可変費（イ(1)）, en: "Variable cost of hydro and thermal power, イ(1)"}
      balancing_cost: {ja: 補給の可変費（イ(2)）, en: "Variable cost of balancing, イ(2)"}

  own_variable_cost:
    clause: 26三イ(1)
    label: {ja: 自社の水力・火力の可変費, en: Variable cost of own hydro and thermal power}
    unit: 円
    min: 0円

  purchased_variable_cost:
    clause: 26三イ(1)
    label: {ja: 他社購入の水力・火力の可変費, en: Variable cost of such power bought}
    unit: 円
    min: 0円

  own_generation:
    clause: 26三イ(1)
    label: {ja: 自社の水力・火力の電力量, en: Own hydro and thermal energy}
    unit: kWh
    min: 0 kWh

  purchased_generation:
    clause: 26三イ(1)
    label: {ja: 他社購入の水力・火力の電力量, en: Hydro and thermal energy bought}
    unit: kWh
    min: 0 kWh
    require: own_generation + purchased_generation > 0 kWh
    because: {ja: 自社の電力量との合計は 0 より大きい値です, en: With own generation it is above zero}

  balancing_variable_cost:
    clause: 26三イ(2)
    label: {ja: 補給の可変費, en: Variable cost of balancing}
    unit: 円
    usual: {min: 0円}

  balancing_energy:
    clause: 26三イ(2)
    label: {ja: 補給の電力量, en: Balancing energy}
    unit: kWh
    above: 0 kWh

  national_variable_cost:
    clause: 26三ロ
    label: {ja: 告示された全国平均, en: "National mean, as the minister announces it"}
    unit: 円/kWh
    min: 0円/kWh
    usual: {max: 100円/kWh}

rules:
  beta:
    clause: 26三
    label: {ja: β, en: β}
    unit: 円/kWh
    value: stated_beta otherwise area_variable_cost - national_variable_cost

  area_variable_cost:
    clause: 26三イ
    label: {ja: エリアの可変費単価, en: The area's variable cost}
    unit: 円/kWh
    by: beta_method
    cases:
      generation_cost:
        clause: 26三イ(1)
        value: (own_variable_cost + purchased_variable_cost) / (own_generation + purchased_generation)
      balancing_cost:
        clause: 26三イ(2)
        value: balancing_variable_cost / balancing_energy

results:
  - beta
  - area_variable_cost
