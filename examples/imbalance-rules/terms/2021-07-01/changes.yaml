replaces:
  formula_price:
    each: slots
    unit: 円/kWh
    cases:
      - when: is_tight_day
        clause: 27(2)
        value: min(uncapped_price, tight_price_cap)
      - clause: 27(1)ただし書
        value: min(uncapped_price, price_cap)

facts:
  price_cap:
    clause: 27(1)ただし書
    label: {ja: 経済産業大臣が定める上限, en: The minister's cap}
    unit: 円/kWh

  tight_price_cap:
    clause: 27(2)
    label: {ja: 予備率が低いときに経済産業大臣が定める上限, en: The minister's cap when margins are tight}
    unit: 円/kWh

  reserve_margins:
    clause: 27(2)
    label: {ja: 最初に公表された最小予備率, en: Least reserve margins as first published}
    about:
      ja: 条文は期間を定めていないが、予備率は日ごとに公表されるので、その日の全体に適用する。低い日の行だけでよい。
      en: The text names no span. Margins are published by the day, so one applies to its whole day. Only low ones need a row.
    default: []
    key: [day, area]
    columns:
      day:
        label: {ja: 対象日, en: Day}
        type: date
      area:
        label: {ja: エリア, en: Area}
        type: areas
      margin:
        label: {ja: 予備率, en: Reserve margin}
        unit: "%"

rules:
  uncapped_price:
    clause: 27(1)本文
    label: {ja: 上限を適用する前の料金, en: Price before any cap}
    each: slots
    unit: 円/kWh
    beside: [tight_areas, is_tight_day]
    value: max(base_price + (added_amounts[start].amount otherwise added_amount), 0円/kWh)

  tight_margin:
    clause: 27(2)
    label: {ja: 予備率の基準, en: Margin that counts as tight}
    value: 3%

  tight_areas:
    clause: 27(2)
    label: {ja: 予備率が基準以下の供給区域の数, en: Areas with a tight margin}
    each: slots
    value: count(reserve_margins where day == date(start) and margin <= tight_margin)

  is_tight_day:
    clause: 27(2)
    label: {ja: 予備率の低い供給区域が複数ある, en: Several areas have a tight margin}
    each: slots
    value: tight_areas > 1
