# Contract power by demand (実量制), where earlier months' demands are a plain list with no dates.

facts:
  max_demand:
    label: {ja: 最大需要電力, en: Maximum demand}
    unit: kW

  previous_max_demands:
    label: {ja: 前月までの最大需要電力, en: Maximum demands of earlier months}
    about: {ja: "古い順。最初の月は [] とする。", en: "Oldest first, and [] in a first month."}
    type: list of kW
    min: 0 kW

rules:
  ratchet_months:
    label: {ja: さかのぼる月数, en: Months that the ratchet looks back}
    value: 11

  earlier_max_demand:
    label: {ja: 前11月の最大需要電力, en: Highest demand of the last 11 months}
    value: max(last(ratchet_months, previous_max_demands)) otherwise 0 kW

  ratchet_power:
    label: {ja: 実量制による値, en: Power by the 12-month ratchet}
    unit: kW
    value: max(max_demand, earlier_max_demand)

  next_max_demands:
    label: {ja: 翌月に引き継ぐ最大需要電力, en: Maximum demands handed to next month}
    type: list of kW
    value: last(ratchet_months, [previous_max_demands, max_demand])

months:
  carries:
    previous_max_demands: next_max_demands
