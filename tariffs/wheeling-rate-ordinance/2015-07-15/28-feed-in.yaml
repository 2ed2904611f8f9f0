article: {clause: 28, ja: 認定発電設備のインバランス料金, en: Imbalance price for feed-in generators}

facts:
  operator_sets_forecast:
    clause: 28
    label: {ja: 一般送配電事業者が発電量の見込みを設定する, en: The operator sets the generator's forecast}
    type: yes_no
    default: false
    routine: true

  avoidable_costs:
    clause: 28
    label: {ja: 回避可能費用単価, en: Avoidable costs}
    key: start
    columns:
      start:
        clause: 28
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      price:
        clause: 28
        label: {ja: 単価（税抜）, en: Price before tax}
        unit: 円/kWh

  consumption_tax_rate:
    clause: 28
    label: {ja: 消費税等の税率, en: Consumption tax rate}
    about:
      ja: 消費税と地方消費税を合わせた、精算期間の税率。省令の施行後に変わっているため、既定値はない。
      en: National and local tax together, for the days settled. It has changed since 2015, so there is no default.
    unit: "%"
    require: 0% <= consumption_tax_rate <= 100%
    because: {ja: 税率は 0% 以上 100% 以下です, en: A tax rate lies between 0% and 100%}

rules:
  is_feed_in_forecast:
    clause: 28
    label: {ja: 第28条が適用される, en: Article 28 applies}
    value: imbalance_kind == generation and operator_sets_forecast

  avoidable_cost:
    clause: 28
    label: {ja: 回避可能費用単価, en: Avoidable cost}
    each: slots
    unit: 円/kWh
    value: avoidable_costs[start].price
