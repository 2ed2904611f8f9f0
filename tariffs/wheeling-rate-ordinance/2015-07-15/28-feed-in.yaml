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
    headers: [回避可能費用]
    about:
      ja: 単価を1列で指定する。JEPX のファイルはエリアごとの列を持つので、供給区域（area）も指定する。
      en: One column of prices; or JEPX's file, which has a column for each area, and then the case gives its area.
    key: start
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      price:
        label: {ja: 単価（税抜）, en: Price before tax}
        unit: 円/kWh
        usual: {min: 0円/kWh, max: 600円/kWh}
      hokkaido:
        label: {ja: 北海道の単価（税抜）, en: Hokkaido price before tax}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [回避可能原価北海道]
      tohoku:
        label: {ja: 東北の単価（税抜）, en: Tohoku price before tax}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [回避可能原価東北]
      tokyo:
        label: {ja: 東京の単価（税抜）, en: Tokyo price before tax}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [回避可能原価東京]
      chubu:
        label: {ja: 中部の単価（税抜）, en: Chubu price before tax}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [回避可能原価中部]
      hokuriku:
        label: {ja: 北陸の単価（税抜）, en: Hokuriku price before tax}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [回避可能原価北陸]
      kansai:
        label: {ja: 関西の単価（税抜）, en: Kansai price before tax}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [回避可能原価関西]
      chugoku:
        label: {ja: 中国の単価（税抜）, en: Chugoku price before tax}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [回避可能原価中国]
      shikoku:
        label: {ja: 四国の単価（税抜）, en: Shikoku price before tax}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [回避可能原価四国]
      kyushu:
        label: {ja: 九州の単価（税抜）, en: Kyushu price before tax}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [回避可能原価九州]

  consumption_tax_rate:
    clause: 28
    label: {ja: 消費税等の税率, en: Consumption tax rate}
    about:
      ja: 消費税と地方消費税を合わせた、精算期間の税率。省令の施行後に変わっているため、既定値はない。
      en: National and local tax together, for the days settled. It has changed since 2015, so there is no default.
    unit: "%"
    min: 1%
    max: 100%
    or_zero: true
    usual: {max: 20%}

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
    cases:
      - when: not given(avoidable_costs[start].price) and given(area) and area != okinawa and given(avoidable_costs[start][area])
        value: avoidable_costs[start][area]
      - value: avoidable_costs[start].price
