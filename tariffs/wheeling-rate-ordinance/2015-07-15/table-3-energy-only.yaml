article: {clause: 別表第三, ja: 完全従量料金の算式, en: Formula of the energy-only rate}

rules:
  energy_per_kilowatt:
    clause: 別表第三
    label: {ja: 基本料金を割る電力量, en: Energy over which a kilowatt's basic rate is spread}
    about:
      ja: e-Gov 法令検索の同じ省令（法令ID 427M60000400057）による。
      en: From the e-Gov text of the ordinance (law id 427M60000400057).
    value: 61 kWh / 1 kW
