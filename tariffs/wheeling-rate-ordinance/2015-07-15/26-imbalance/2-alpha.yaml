article: {clause: 26二, ja: α, en: "α, from the bids"}

choices:
  bid_sides:
    buy: {ja: 買い, en: Buy, words: [購入]}
    sell: {ja: 売り, en: Sell, words: [販売]}

facts:
  bids:
    clause: 26二イ
    label: {ja: スポット市場の入札, en: Day-ahead bids}
    headers: [入札]
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      side:
        label: {ja: 売買の別, en: Side}
        headers: [売買, 売買区分]
        type: bid_sides
      price:
        label: {ja: 入札価格, en: Price}
        headers: [価格]
        unit: 円/kWh
        usual: {min: 0円/kWh, max: 999.99円/kWh}
      volume:
        label: {ja: 入札数量, en: Volume}
        headers: [数量, 入札量]
        unit: kWh
        min: 0 kWh

  area_imbalances:
    clause: 26二イ
    label: {ja: 各エリアの供給・買取りの量, en: Each area's shortage and surplus}
    headers: [エリアインバランス]
    about:
      ja: どの30分にも1行は必要。行のないエリアは 0 とする。
      en: Every half-hour needs a row. An area that is not listed adds nothing.
    key: [start, area]
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      area:
        label: {ja: エリア, en: Area}
        headers: [供給区域, エリア名]
        type: areas
      shortage:
        label: {ja: 供給の量, en: Shortage supplied}
        headers: [不足, 不足量, 不足インバランス]
        unit: kWh
        min: 0 kWh
      surplus:
        label: {ja: 買取りの量, en: Surplus bought}
        headers: [余剰, 余剰量, 余剰インバランス]
        unit: kWh
        min: 0 kWh

rules:
  published_alpha:
    clause: 26二
    label: {ja: 取引所が公表したα, en: α as published}
    each: slots
    type: number
    cases:
      - when: given(published_index[start].alpha_times_price) and not given(published_index[start].alpha)
        value: published_index[start].alpha_times_price / published_index[start].average_price
      - value: published_index[start].alpha

  alpha:
    clause: 26二
    label: {ja: α, en: α}
    each: slots
    type: number
    cases:
      - when: index_source == published
        value: published_alpha
      - when: system_price == 0円/kWh
        refuse: spot_prices
        because:
          ja: "{start} のシステムプライスが 0 なので、αを求められません"
          en: "The system price at {start} is zero, so there is no α"
      - when: clearing_price > upper_price
        value: upper_price / system_price
      - when: clearing_price < lower_price
        value: lower_price / system_price
      - value: clearing_price / system_price

  national_shortage:
    clause: 26二イ
    label: {ja: 全エリアの供給の量, en: Shortage in all areas}
    each: slots
    value: sum(area_imbalances.shortage where same start)

  national_surplus:
    clause: 26二イ
    label: {ja: 全エリアの買取りの量, en: Surplus in all areas}
    each: slots
    value: sum(area_imbalances.surplus where same start)

  sides:
    clause: 26二イ
    label: {ja: 30分ごとの買入入札と売渡入札, en: The two sides of each half-hour}
    rows:
      start: slots.start
      side: bid_sides

  added_volume:
    clause: 26二イ
    label: {ja: 入札に加える量, en: Volume added to the side}
    each: sides
    reading: imbalances_join_the_keenest_bids
    checks:
      - when: count(area_imbalances where same start) == 0
        refuse: area_imbalances
        because: {ja: "{start} の行がありません", en: "There is no row for {start}"}
      - when: count(bids where same start and same side) == 0
        refuse: bids
        because: {ja: "{start} の{side}入札がありません", en: "There is no bid on the side {side} for {start}"}
    by: side
    cases:
      buy: slots[start].national_shortage
      sell: slots[start].national_surplus

  side_volume:
    clause: 26二イ
    label: {ja: 買入入札または売渡入札の数量, en: Volume of the side}
    each: sides
    value: sum(bids.volume where same start and same side) + added_volume

  is_keenest:
    clause: 26二イ
    label: {ja: 最も高い買い、または最も安い売り, en: Is the dearest buy bid or the cheapest sell bid}
    each: bids
    by: side
    cases:
      buy: rank(bids where same start and same side by price descending) == 1
      sell: rank(bids where same start and same side by price) == 1

  full_volume:
    clause: 26二イ
    label: {ja: インバランスを加えた入札数量, en: Volume with the imbalance added}
    each: bids
    cases:
      - when: is_keenest
        value: volume + sides[start, side].added_volume
      - value: volume

  volume_so_far:
    clause: 26二イ
    label: {ja: 安い順の全入札の累計, en: "Running volume of all bids, cheapest first"}
    each: bids
    value: running(bids.full_volume where same start by price)

  buy_volume:
    clause: 26二イ
    label: {ja: 買入入札の数量, en: Volume bid to buy}
    each: slots
    value: sides[start, buy].side_volume

  clearing_price:
    clause: 26二イ
    label: {ja: インバランスを加えた約定価格, en: Clearing price with the imbalances}
    each: slots
    unit: 円/kWh
    reading: clears_at_the_lowest_covering_price
    checks:
      - when: sides[start, sell].side_volume == 0 kWh or buy_volume == 0 kWh
        refuse: bids
        because: {ja: "{start} は売りか買いの数量が 0 です", en: "One side has no volume at {start}"}
    value: min(bids.price where same start and volume_so_far >= buy_volume)
    other: min(bids.price where same start and volume_so_far > buy_volume)

  limit_volume:
    clause: 26二ロ
    label: {ja: 上下限に用いる数量, en: Volume of the side for the limits}
    each: sides
    reading: imbalances_join_the_keenest_bids
    value: side_volume
    other: sum(bids.volume where same start and same side)

  upper_share:
    clause: 26二ロ
    label: {ja: 上限を決める割合, en: Share of volume that sets the upper limit}
    each: sides
    value: 20%

  volume_from_top:
    clause: 26二ロ
    label: {ja: 高い順の累計, en: "Running volume, dearest first"}
    each: bids
    reading: imbalances_join_the_keenest_bids
    value: running(bids.full_volume where same start and same side by price descending)
    other: running(bids.volume where same start and same side by price descending)

  top_price:
    clause: 26二ロ
    label: {ja: 高い順でその割合に達する価格, en: Price that reaches the share from the top}
    each: sides
    reading: limit_is_the_bid_that_reaches_the_share
    checks:
      - when: limit_volume == 0 kWh
        refuse: bids
        because: {ja: "{start} は売りか買いの数量が 0 です", en: "One side has no volume at {start}"}
    value: max(bids.price where same start and same side and volume_from_top >= upper_share * limit_volume)
    other: max(bids.price where same start and same side and volume_from_top > upper_share * limit_volume)

  upper_price:
    clause: 26二ロ
    label: {ja: 上限の価格, en: Upper limit}
    each: slots
    unit: 円/kWh
    value: mean(sides.top_price where same start)

  lower_share:
    clause: 26二ハ
    label: {ja: 下限を決める割合, en: Share of volume that sets the lower limit}
    each: sides
    value: 20%

  volume_from_bottom:
    clause: 26二ハ
    label: {ja: 安い順の累計, en: "Running volume, cheapest first"}
    each: bids
    reading: imbalances_join_the_keenest_bids
    value: running(bids.full_volume where same start and same side by price)
    other: running(bids.volume where same start and same side by price)

  bottom_price:
    clause: 26二ハ
    label: {ja: 安い順でその割合に達する価格, en: Price that reaches the share from the bottom}
    like: top_price
    swap: {max: min, volume_from_top: volume_from_bottom, upper_share: lower_share}

  lower_price:
    clause: 26二ハ
    label: {ja: 下限の価格, en: Lower limit}
    like: upper_price
    swap: {top_price: bottom_price}

readings:
  imbalances_join_the_keenest_bids:
    clause: 26二イ
    used:
      ja: 供給の量は最も高い買い入札に、買取りの量は最も安い売り入札に加える
      en: Shortages join the dearest buy bid, and surpluses the cheapest sell bid
    why:
      ja: 価格の定めがない。買入入札・売渡入札はこれらを含むと定義されるので、ロとハの数量にも入る
      en: They are given no price. The two sides are defined to include them, so they count in ロ and ハ too
    other:
      ja: 上限と下限の価格は、これらを加える前の入札だけから求める
      en: The two limits come from the original bids alone

  clears_at_the_lowest_covering_price:
    clause: 26二イ
    used:
      ja: その価格以下の売りが、それより高い買いをまかなう最も低い入札価格で約定する
      en: The market clears at the lowest bid price at which supply covers the demand above it
    why: {ja: 二つの曲線が垂直に重なる場合の決めが要る, en: Curves that meet on a vertical step need a rule}
    other:
      ja: 二つの曲線が垂直に重なるときは、重なりの上端で約定する
      en: Curves that meet on a vertical step clear at its top

  limit_is_the_bid_that_reaches_the_share:
    clause: 26二ロ
    used:
      ja: 累計がその割合にちょうど達した入札の価格も採る
      en: A limit is the price of the bid that reaches the share, even exactly
    why: {ja: その数量が買い入れられることになる価格だから, en: It is the price at which that much comes to be bought}
    other: {ja: ちょうど達したときは次の入札の価格とする, en: "When it is reached exactly, the next bid sets the price"}

results:
  - alpha
  - clearing_price
  - upper_price
  - lower_price
