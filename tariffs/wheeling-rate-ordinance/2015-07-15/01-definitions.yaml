article: {clause: 1, ja: 定義, en: Definitions}

choices:
  voltages:
    extra_high: {ja: 特別高圧, en: Extra-high voltage, words: [特高]}
    high: {ja: 高圧, en: High voltage}
    low: {ja: 低圧, en: Low voltage}
  areas:
    hokkaido: {ja: 北海道, en: Hokkaido, words: [北海道エリア, 北海道電力, 北海道電力管内]}
    tohoku: {ja: 東北, en: Tohoku, words: [東北エリア, 東北電力, 東北電力管内]}
    tokyo: {ja: 東京, en: Tokyo, words: [東京エリア, 東京電力, 東京電力管内, 東電, 関東]}
    chubu: {ja: 中部, en: Chubu, words: [中部エリア, 中部電力, 中部電力管内]}
    hokuriku: {ja: 北陸, en: Hokuriku, words: [北陸エリア, 北陸電力, 北陸電力管内, 陸電]}
    kansai: {ja: 関西, en: Kansai, words: [関西エリア, 関西電力, 関西電力管内, 関電, 近畿]}
    chugoku: {ja: 中国, en: Chugoku, words: [中国エリア, 中国電力, 中国電力管内]}
    shikoku: {ja: 四国, en: Shikoku, words: [四国エリア, 四国電力, 四国電力管内, 四電]}
    kyushu: {ja: 九州, en: Kyushu, words: [九州エリア, 九州電力, 九州電力管内, 九電]}
    okinawa: {ja: 沖縄, en: Okinawa, words: [沖縄エリア, 沖縄電力, 沖縄電力管内, 沖電]}

facts:
  period:
    clause: 1(2)二
    label: {ja: 精算期間, en: Days settled}
    type: period
    max: 1,827 days
    usual: {max: 366 days}

  area:
    clause: 1(2)二
    label: {ja: 供給区域, en: Supply area}
    headers: [エリア, 供給エリア]
    about:
      ja: 省令の算式はどの区域でも同じ。区域ごとの特別措置がこれを読む。
      en: The ordinance's formula is the same everywhere. An overlay for some areas reads this.
    type: areas

  imbalance:
    clause: 1(2)二
    label: {ja: インバランス量, en: Imbalance}
    headers: [インバランス]
    key: start
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      energy:
        label: {ja: インバランス量, en: Imbalance}
        headers: [インバランス, インバランス電力量]
        about:
          ja: 正は不足（供給）、負は余剰（買取り）。
          en: Above zero a shortage, which the operator supplies; below zero a surplus, which it buys.
        unit: kWh
        usual:
          min: -3,000,000 kWh
          max: 3,000,000 kWh
          require: energy not in [65535 kWh, 99999 kWh, 999999 kWh]
          because:
            ja: "{start} の値は、計量器のエラーコードかもしれません"
            en: "At {start}, it may be a meter's error code"

  imbalance_kind:
    clause: 1(2)二
    label: {ja: インバランスの種類, en: Kind of imbalance}
    choices:
      retail: {ja: 小売供給（イ）, en: A retailer's (イ)}
      self_supply: {ja: 自己託送（ロ）, en: A self-supplier's (ロ), words: [自己託送供給]}
      generation: {ja: 発電量調整供給（ハ）, en: A generator's (ハ)}
    default: retail
    routine: true

rules:
  slots:
    clause: 1(2)二
    label: {ja: 精算期間の各30分, en: Half-hours settled}
    rows:
      start: half_hours(period)

  slot_imbalance:
    clause: 1(2)二
    label: {ja: 30分ごとのインバランス量, en: Imbalance in the half-hour}
    each: slots
    value: imbalance[start].energy

  slot_surplus:
    clause: 1(2)二
    label: {ja: 30分ごとの余剰の量, en: Surplus in the half-hour}
    each: slots
    value: -slot_imbalance

  price_basis:
    clause: 1(2)二
    label: {ja: 適用する条, en: Article that sets the price}
    about:
      ja: 第28条は第26条と第27条に、第27条は第26条に優先する。
      en: Article 28 prevails over 26 and 27, and 27 over 26.
    choices:
      market: {ja: 第26条（市場連動）, en: Article 26 (market)}
      island: {ja: 第27条（離島）, en: Article 27 (islands)}
      feed_in: {ja: 第28条（回避可能費用）, en: Article 28 (avoidable cost)}
    cases:
      - when: is_feed_in_forecast
        clause: 28
        value: feed_in
      - when: on_island
        clause: 27
        value: island
      - clause: 26
        value: market

  imbalance_price_before_tax:
    clause: 1(2)二
    label: {ja: インバランス料金（税抜）, en: Imbalance price before tax}
    each: slots
    unit: 円/kWh
    by: price_basis
    cases:
      feed_in:
        clause: 28
        value: avoidable_cost
      island:
        clause: 27
        value: island_price
      market:
        clause: 26
        value: article_26_price

  imbalance_price:
    clause: 1(2)二
    label: {ja: インバランス料金（税込）, en: Imbalance price with tax}
    each: slots
    unit: 円/kWh
    cases:
      - when: price_basis == feed_in
        clause: 28
        value: imbalance_price_before_tax * (1 + consumption_tax_rate)
      - reading: tax_on_every_price
        value: imbalance_price_before_tax * (1 + consumption_tax_rate)
        other: imbalance_price_before_tax

  slot_shortage_charge:
    clause: 1(2)二
    label: {ja: 不足インバランス, en: Shortage}
    each: slots
    by: price_basis
    cases:
      feed_in:
        clause: 28
        label: {ja: 不足（回避可能費用単価）, en: Shortage at the avoidable cost}
        value: slot_imbalance * imbalance_price
      island:
        clause: 27(1)
        label: {ja: 不足（離島の単価）, en: Shortage at the island price}
        value: slot_imbalance * imbalance_price
      market:
        clause: 26
        label: {ja: 不足（市場連動の単価）, en: Shortage at the market price}
        value: slot_imbalance * imbalance_price

  slot_surplus_payment:
    clause: 1(2)二
    label: {ja: 余剰インバランス, en: Surplus}
    each: slots
    by: price_basis
    cases:
      feed_in:
        clause: 28
        label: {ja: 余剰（回避可能費用単価）, en: Surplus at the avoidable cost}
        value: slot_surplus * imbalance_price
      island:
        clause: 27(2)
        label: {ja: 余剰（離島の単価）, en: Surplus at the island price}
        value: slot_surplus * imbalance_price
      market:
        clause: 26
        label: {ja: 余剰（市場連動の単価）, en: Surplus at the market price}
        value: slot_surplus * imbalance_price

  shortage_charge:
    clause: 1(2)二
    label: {ja: 不足インバランスの料金, en: Charge for shortages}
    money_in: 円
    value: sum(slot_shortage_charge for slots where slot_imbalance >= 0 kWh)

  surplus_payment:
    clause: 1(2)二
    label: {ja: 余剰インバランスの買取額, en: Payment for surpluses}
    money_in: 円
    value: sum(slot_surplus_payment for slots where slot_imbalance < 0 kWh)

  imbalance_charge:
    clause: 1(2)二
    label: {ja: インバランス精算額, en: Imbalance charge}
    money_in: 円
    value: shortage_charge - surplus_payment

  classes:
    clause: 1(2)七
    label: {ja: 三需要種別, en: The three classes}
    rows:
      voltage: voltages

  two_classes:
    clause: 1(2)六
    label: {ja: 二需要種別, en: The two classes}
    value: classes where voltage in [high, low]

readings:
  tax_on_every_price:
    clause: 26
    used:
      ja: 第26条と第27条の単価にも消費税等を一度だけ加える
      en: Tax is added once to the prices of Articles 26 and 27 too
    why:
      ja: 第28条と2018年の特別措置は税込で、各社の約款も第26条の単価に税を加える。結果の意味を一つにそろえる
      en: Article 28 and the 2018 measure include it, and operators' terms add it to Article 26, so the result has one meaning
    other: {ja: 第28条の単価だけを税込とする, en: Only the price of Article 28 includes tax}

results:
  - imbalance_charge
  - shortage_charge
  - surplus_payment
  - imbalance_price
  - imbalance_price_before_tax

no_calculation:
  - clause: 1(1)
    ja: 用語の出どころを示すだけ
    en: Only says where terms come from
  - clause: 1(2)一
    ja: 基準託送供給料金という名称の定義
    en: Names the standard wheeling rates
  - clause: 1(3)
    ja: 誰の見込みを計画値とするかの定め。インバランス量は入力する
    en: Says whose forecast is the plan; the imbalance is entered
  - clause: 2
    ja: 料金の二つの種類を挙げるだけ
    en: Only names the two kinds of rate
