article: {clause: 27, ja: インバランス料金の設定, en: The imbalance price}

# Article 26 of the ordinance of 2015 has the same words for most of this, so its rules are taken under this article's clauses.
uses:
  - from: wheeling-rate-ordinance@2015-07-15
    as: ordinance
    names:
      period: period
      area: area
      areas: areas
      slots: slots
      sides: sides
      index_source: index_source
      published_index: published_index
      spot_prices: spot_prices
      intraday_prices: intraday_prices
      bids: bids
      area_imbalances: area_imbalances
      stated_beta: stated_beta
      article_26_price:
        name: price
        clause: 27
        label: {ja: インバランス料金（税抜）, en: Imbalance price before tax}
      market_price: {name: market_price, clause: 27一}
      system_price: {name: system_price, clause: 27一イ}
      intraday_volume: {name: intraday_volume, clause: 27一ロ}
      alpha: {name: alpha, clause: 27二}
      clearing_price: {name: clearing_price, clause: 27二イ}
      national_shortage: national_shortage
      national_surplus: {name: national_surplus, clause: 27二イ}
      upper_share: upper_share
      upper_price: {name: upper_price, clause: 27二ロ}
      lower_share: lower_share
      lower_price: {name: lower_price, clause: 27二ハ}
      beta: {name: beta, clause: 27三}
      area_variable_cost: {name: area_variable_cost, clause: 27三イ}
      national_variable_cost: {name: national_variable_cost, clause: 27三ロ}

facts:
  feed_in_shortfalls:
    clause: 27二イ
    label: {ja: 認定発電設備の見込みと実績の差, en: Feed-in forecasts less output}
    about:
      ja: 差のあった30分だけを書けばよい。設備を特定した再生可能エネルギー電気卸供給の分は含めない。
      en: Only half-hours with a difference need a row. Leave out plant whose output a retailer takes by name.
    default: []
    key: [start, area]
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      area:
        label: {ja: エリア, en: Area}
        type: areas
      energy:
        label: {ja: 見込みから実績を引いた量, en: Forecast less output}
        unit: kWh

replaces:
  national_shortage:
    clause: 27二イ
    label: {ja: インバランス供給量, en: "Shortage in all areas, with feed-in shortfalls"}
    each: slots
    value: sum(area_imbalances.shortage where same start) + sum(feed_in_shortfalls.energy where same start)

  upper_share:
    clause: 27二ロ
    each: sides
    value: 20%

  lower_share:
    clause: 27二ハ
    each: sides
    value: 20%

results: [price, market_price, alpha, beta]
