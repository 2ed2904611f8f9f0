replaces:
  price:
    each: slots
    unit: 円/kWh
    cases:
      - when: is_curtailed_purchase
        clause: 27(2)
        value: curtailment_price
      - value: formula_price

facts:
  added_amount:
    clause: 27(1)四
    label: {ja: 経済産業大臣が定める加算額, en: Amount that the minister adds}
    about: {ja: 減算なら負の値。, en: It is negative if it is taken off.}
    unit: 円/kWh

  added_amounts:
    clause: 27(1)四
    label: {ja: 30分ごとの加算額, en: Amounts added in single half-hours}
    about:
      ja: 行のある30分は、added_amount に代えてその額を使う。
      en: A half-hour that is listed takes this in place of added_amount.
    default: []
    routine: true
    key: start
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      amount:
        label: {ja: 加算額, en: Amount added}
        unit: 円/kWh

  direction:
    clause: 27(2)
    label: {ja: 供給・買取りの別, en: Supply or purchase}
    choices:
      supply: {ja: 供給（不足）, en: Supply of a shortage}
      purchase: {ja: 買取り（余剰）, en: Purchase of a surplus}

  curtailments:
    clause: 27(2)
    label: {ja: 太陽光・風力の出力抑制を要請した時間, en: Times when solar and wind were asked to curtail}
    type: list of range of moment
    default: []

  curtailment_price:
    clause: 27(2)
    label: {ja: 出力抑制時に経済産業大臣が定める額, en: The minister's price under curtailment}
    unit: 円/kWh

rules:
  base_price:
    clause: 27(1)
    label: {ja: 基準インバランス料金, en: Base imbalance price}
    each: slots
    unit: 円/kWh
    value: market_price * alpha + beta

  formula_price:
    clause: 27(1)
    label: {ja: 算式による料金, en: Price by the formula}
    each: slots
    unit: 円/kWh
    value: max(base_price + (added_amounts[start].amount otherwise added_amount), 0円/kWh)

  is_curtailed_purchase:
    clause: 27(2)
    label: {ja: 出力抑制時の買取りである, en: It is a purchase under curtailment}
    each: slots
    cases:
      - when: start not in curtailments
        value: false
      - reading: whose_surplus
        value: direction == purchase
        other: area_imbalances[start, area].surplus > area_imbalances[start, area].shortage

readings:
  whose_surplus:
    clause: 27(2)
    used: {ja: 余剰を買い取られる者にだけ適用する, en: It applies only to a party whose surplus is bought}
    why: {ja: 条文は「電気の買取りを行うとき」という, en: The text speaks of when the operator buys}
    other: {ja: エリア全体が余剰の30分は、不足にも適用する, en: "It applies to all, in a half-hour when the area as a whole is in surplus"}
