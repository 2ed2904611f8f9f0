article: {clause: 附則26(3), ja: 東京エリアの時間帯別の市場価格調整, en: Tokyo's market adjustment by band}

results: [band_market_price, band_market_unit_price, band_adjusted_energy]

facts:
  determined_band_prices:
    clause: 附則26(3)ハ(c)
    label: {ja: 当社が決定した時間帯別の平均市場価格, en: Band prices set by the retailer}
    headers: [時間帯別平均市場価格]
    default: []
    routine: true
    key: band
    columns:
      band:
        label: {ja: 時間帯, en: Band}
        headers: [区分, 時間帯区分, 料金区分, 季時別区分]
        type: bands
        require: band in four_bands
        because: {ja: 朝・昼・晩・夜のいずれかです, en: "It is morning, midday, evening or night"}
      price:
        label: {ja: 平均市場価格, en: Average market price}
        headers: [単価, 価格, 市場価格]
        unit: 円/kWh
        usual: {min: 0円/kWh, max: 600円/kWh}

rules:
  has_banded_market:
    clause: 附則26(3)ハ(b)
    label: {ja: 市場価格調整が時間帯別, en: The market adjustment goes by band}
    value: area == tokyo and adjustment_rider == rider_26

  four_bands:
    clause: 附則26(3)ハ(b)
    label: {ja: 朝・昼・晩・夜, en: The four bands}
    note:
      ja: 朝時間は8時〜13時、昼時間は13時〜16時、晩時間は16時〜22時で、日曜日、祝日と別表に掲げる日を除く。ほかは夜間時間
      en: Morning is 08:00 to 13:00, midday 13:00 to 16:00 and evening 16:00 to 22:00, except on Sundays, national holidays and listed days. The rest is night
    type: list of bands
    value: [morning, midday, evening, night]

  market_bands:
    clause: 附則26(3)ハ(b)
    label: {ja: 市場価格調整の時間帯, en: Bands of the market adjustment}
    rows:
      band: b for b in four_bands where has_banded_market

  band_market_price:
    clause: 附則26(3)ハ(b)
    label: {ja: 時間帯ごとの平均市場価格, en: Average market price of the band}
    each: market_bands
    unit: 円/kWh
    cases:
      - when: given(determined_band_prices[band])
        clause: 附則26(3)ハ(c)
        value: determined_band_prices[band].price
      - when: given(determined_market_price)
        refuse: determined_market_price
        because:
          ja: 附則26の東京エリアでは、時間帯ごとの値を determined_band_prices に指定します
          en: Under rider 26 Tokyo has a price for each band; give them in determined_band_prices
      - value: price_to_sen(mean(market_slots.market_price where tokyo_band(start) == band))

  band_market_unit_price:
    clause: 附則26(3)ニ(b)
    label: {ja: 時間帯ごとの市場価格調整単価, en: Market unit price of the band}
    each: market_bands
    unit: 円/kWh
    value: price_to_sen(applied_market_coefficient * (band_market_price - base_market_price))

  band_adjusted_energy:
    clause: 附則26(3)ト(b)
    label: {ja: 時間帯ごとの調整の対象となる使用電力量, en: Energy of the band that bears the adjustment}
    each: market_bands
    unit: kWh
    reading: monthly_energy_rounding
    cases:
      - when: is_procured
        reading: what_is_procured
        value: whole_kwh(sum(slot_fixed_energy + slot_billed_backup_energy for slots where tokyo_band(start) == band))
        other: >-
          whole_kwh(sum(slot_fixed_energy + slot_billed_backup_energy - slot_procured_backup_energy
          for slots where tokyo_band(start) == band))
      - value: whole_kwh(sum(slot_supplied_energy + slot_billed_backup_energy for slots where tokyo_band(start) == band))

  band_market_adjustment:
    clause: 附則26(3)ト(b)
    label: {ja: 市場価格調整額, en: Market adjustment}
    each: market_bands
    value: band_adjusted_energy * band_market_unit_price

readings:
  tokyo_under_rider_26:
    clause: 附則26
    used:
      ja: 東京は燃料費調整と市場価格調整の両方を負担し、市場価格は「1月」が始まる暦月のものとする
      en: Tokyo bears both adjustments, on the market prices of the month in which the meter month opens
    why:
      ja: (4) は東京を除いており、10(2) は (1) と (3) を別に挙げている。計量日が初日のとき、(3)ヘ がずらすのは東北と北陸だけで、燃料の算定期間は東京でもずれる
      en: (4) leaves Tokyo out, and 10(2) lists (1) and (3) apart. For a meter day on the 1st, (3)ヘ shifts only Tohoku and Hokuriku, though Tokyo's fuel window does shift
    other: {ja: 契約が定めるのは一方だけで、(1) の燃料費調整額だけを負担する, en: "A contract names only one, and bears the fuel adjustment of (1) alone"}
