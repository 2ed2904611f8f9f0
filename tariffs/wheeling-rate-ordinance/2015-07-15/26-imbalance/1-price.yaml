article: {clause: 26, ja: インバランス料金の設定, en: The imbalance price}

facts:
  index_source:
    clause: 26一
    label: {ja: 加重平均額とαの出どころ, en: Source of the market price and α}
    choices:
      published: {ja: 取引所の公表値, en: Published by the exchange, words: [JEPX, 公表値]}
      derived: {ja: 取引結果と入札から計算, en: Worked out from trades and bids, words: [計算]}
    default: published

  published_index:
    clause: 26一
    label: {ja: 取引所の公表値, en: The exchange's published index}
    headers: [JEPXの公表値]
    about:
      ja: JEPX のファイルにαの列はなく、α×加重平均額が載っている。その確報値を読む。
      en: JEPX's file has no column for α. It prints α times the price, of which the final figure is read.
    key: start
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      average_price:
        label: {ja: スポット・時間前の加重平均額, en: Weighted market price}
        unit: 円/kWh
        usual: {min: 0円/kWh, max: 600円/kWh}
        headers: [スポット・時間前平均価格, 加重平均額, 加重平均価格]
      alpha:
        clause: 26二
        label: {ja: α, en: α}
        headers: [アルファ, α値]
        type: number
        min: 0
        usual: {max: 10}
      alpha_times_price:
        clause: 26二
        label: {ja: α×加重平均額, en: α times the weighted market price}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [α確報値×スポット・時間前平均価格]

  spot_prices:
    clause: 26一イ
    label: {ja: スポット市場の取引結果, en: Day-ahead market results}
    headers: [スポット価格, JEPX価格]
    layout: jepx_spot

  intraday_prices:
    clause: 26一ロ
    label: {ja: 時間前市場の取引結果, en: Intraday market results}
    headers: [時間前価格]
    key: start
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      price:
        label: {ja: 価格, en: Price}
        unit: 円/kWh
        usual: {min: 0円/kWh, max: 600円/kWh}
        headers: [平均, 平均価格, 約定価格]
      volume:
        label: {ja: 約定量, en: Volume traded}
        unit: kWh
        min: 0 kWh
        headers: [約定量合計, 約定総量]

rules:
  article_26_price:
    clause: 26
    label: {ja: 市場連動の単価, en: Market-linked price}
    each: slots
    unit: 円/kWh
    value: max(market_price * alpha + beta, 0円/kWh)

  system_price:
    clause: 26一イ
    label: {ja: スポット市場の価格, en: Day-ahead price}
    each: slots
    reading: spot_price_is_the_system_price
    value: spot_prices[start].system
    other: spot_prices[start][area]

  spot_volume:
    clause: 26一イ
    label: {ja: スポット市場の約定量, en: Day-ahead volume}
    each: slots
    value: spot_prices[start].volume

  intraday_volume:
    clause: 26一ロ
    label: {ja: 時間前市場の約定量, en: Intraday volume}
    each: slots
    value: intraday_prices[start].volume

  market_price:
    clause: 26一
    label: {ja: 加重平均額, en: Weighted market price}
    each: slots
    unit: 円/kWh
    cases:
      - when: index_source == published
        value: published_index[start].average_price
      - when: intraday_volume == 0 kWh
        value: system_price
      - value: >-
          (system_price * spot_volume + intraday_prices[start].price * intraday_volume) / (spot_volume
          + intraday_volume)

readings:
  spot_price_is_the_system_price:
    clause: 26一
    used:
      ja: スポット市場の価格はシステムプライス、数量は約定総量とする
      en: The day-ahead price is the system price, weighted by the whole volume traded
    why: {ja: 後継の規則がそう明記している, en: The successor ordinance says so}
    other: {ja: エリアプライスとする, en: It is the area price}

results:
  - market_price
