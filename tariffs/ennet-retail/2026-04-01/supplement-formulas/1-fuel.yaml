# The six riders word and number these steps alike, so each is written once and cites 附則22〜26.
article: {clause: 附則22〜26(1), ja: 燃料費調整額の算定, en: Fuel cost adjustment}

results: [fuel_window_start, fuel_window_end, weighted_fuel_price, average_fuel_price, fuel_unit_price, fuel_adjustment]

uses:
  - from: fuel_adjustment
    clause: 附則22〜26(1)イ
    with:
      billing_month: billing_month
      energy: adjusted_energy
      crude_oil_weight: fuel_coefficient(alpha)
      lng_weight: fuel_coefficient(beta)
      coal_weight: fuel_coefficient(gamma)
      base_fuel_price: base_fuel_price
      base_unit_price: base_unit_price
      # No rider caps the average price.
      capped_fuel_price: average_fuel_price
      # The riders word these steps in their own way, below.
      fuel_window: fuel_window
      fuel_price_step: fuel_price_step
      price_to_sen: price_to_sen
      fuel_unit_price: fuel_unit_price
      fuel_adjustment: fuel_adjustment
    names:
      fuel_prices:
        about:
          ja: 平均する期間ごとに1行。10月分の料金では5月から7月の行を使う。ただし附則自社25では7月だけの行、附則26の東京エリアでは8月だけの行を使う。財務省のファイルを trade_statistics に指定してもよい。
          en: >-
            A row for each window. October's bill takes May to July; but own rider 25 takes July alone, and rider 26 in Tokyo August
            alone. The Ministry of Finance's files may be given as trade_statistics instead.
      exact_fuel_unit_price:
        clause: 附則22〜26(1)ロ
      calculated_fuel_unit_price:
        clause: 附則22〜26(1)ロ

removes: [fuel_price_cap]

rules:
  is_read_on_the_first:
    clause: 附則22〜26(1)ハ
    label: {ja: 計量日が毎月初日, en: The meter is read on the 1st of every month}
    cases:
      - when: opens_on_the_first
        reading: meter_day_on_the_first
        value: true
        other: day_number(last(meter_period) + 1 day) == 1
      - value: false

  meter_month:
    clause: 附則22〜26(1)ハ
    label: {ja: 表を引く計量日の月, en: Month of the meter day that picks the row}
    cases:
      - when: is_read_on_the_first
        value: month_number(month(first(meter_period)) - 1 month)
      - value: month_number(first(meter_period))

  next_meter_month:
    clause: 附則22〜26(1)ハ
    label: {ja: 「1月」が始まる月の翌月, en: Month after the one in which the meter month opens}
    value: month(first(meter_period)) + 1 month

  past_year:
    clause: 附則22〜26(1)ハ
    label: {ja: 算定期間を探す12か月, en: The twelve months in which a window lies}
    cases:
      - when: is_read_on_the_first
        value: first(billing_month - 11 months) to last(billing_month)
      - value: first(next_meter_month - 11 months) to last(next_meter_month)

  dated_window:
    clause: 附則22〜26(1)ハ
    label: {ja: 年を補った算定期間, en: The window with its year}
    takes: {window: range of day_of_year}
    value: first(d for d in past_year where d in window) to last(d for d in past_year where d in window)

  fuel_window:
    clause: 附則22〜26(1)ハ
    label: {ja: 平均燃料価格算定期間, en: Window of the fuel prices}
    cases:
      - when: is_read_on_the_first
        note:
          ja: "{month_number(billing_month)}月分は、この期間の平均輸入価格による（計量日が毎月初日の場合、附則の表の「{meter_month}月の計量日」は{month_number(first(meter_period))}月1日と読み替える）"
          en: "The table sets it for the {billing_month} bill. Where the meter is read on the 1st, the table's meter day of the month before means {first(meter_period)}"
        value: dated_window(fuel_window_row)
      - note:
          ja: "{meter_month}月の計量日から始まる{month_number(billing_month)}月分なので、この期間の平均輸入価格による"
          en: "The table sets it for the {billing_month} bill"
        value: dated_window(fuel_window_row)

  fuel_window_start:
    clause: 附則22〜26(1)ハ
    label: {ja: 平均燃料価格算定期間の初日, en: First day of the fuel window}
    value: first(fuel_window)

  fuel_window_end:
    clause: 附則22〜26(1)ハ
    label: {ja: 平均燃料価格算定期間の末日, en: Last day of the fuel window}
    value: last(fuel_window)

  price_to_sen:
    clause: 附則22〜26
    label: {ja: 単価の1銭未満を四捨五入, en: A unit price to the nearest sen}
    takes: {price: 円/kWh}
    cases:
      - when: price < 0円/kWh
        reading: negative_halves
        value: round(price, 1銭/kWh)
        other: -round_up(max(0円/kWh, -price - 0.5銭/kWh), 1銭/kWh)
      - value: round(price, 1銭/kWh)

  fuel_price_step:
    clause: 附則22〜26(1)ホ
    label: {ja: 単位変動幅, en: Step}
    about: {ja: 基準単価は、この幅の変動に対する値である。, en: The base unit price is for a change of this size.}
    by: adjustment_rider
    cases:
      own_25:
        clause: 附則自社25(1)ホ
        value: 1,000円/kl
      rider_22, rider_23, rider_24, rider_25, rider_26: 1,000円/kl

  is_rounded_together:
    clause: 附則23(1)ロ
    label: {ja: 燃料と市場の単価を合計してから丸める, en: Fuel and market prices are rounded as one}
    value: adjustment_rider == rider_23 and area == tokyo

  fuel_unit_price:
    clause: 附則22〜26(1)ロ
    label: {ja: 燃料費調整単価, en: Fuel unit price}
    unit: 円/kWh
    cases:
      - when: is_rounded_together
        clause: 附則23(1)ロ
        value: exact_fuel_unit_price
      - value: calculated_fuel_unit_price

  fuel_adjustment:
    clause: 附則22〜26(1)ニ
    label: {ja: 燃料費調整額, en: Fuel adjustment}
    unit: 円
    applies: is_adjusted
    cases:
      - when: is_rounded_together
        refuse: adjustment_rider
        because:
          ja: 附則23の東京エリアでは燃料と市場の単価を合計してから丸めるので、別々の金額はありません。adjustment_charge を使います
          en: In Tokyo rider 23 rounds fuel and market as one price, so neither has an amount of its own; ask for adjustment_charge
      - when: has_banded_market
        clause: 附則26(1)ニ
        value: adjusted_energy * fuel_unit_price
      - value: adjusted_energy * fuel_unit_price

readings:
  meter_day_on_the_first:
    clause: 附則22〜26(1)ハ
    used:
      ja: 算定期間の始めの計量日が1日なら、計量日が毎月初日の場合として附則の表を読み替える
      en: A meter month that opens on the 1st takes the row of the month before
    why:
      ja: 表の「5月の計量日」は6月1日となるので、6月1日から30日までにはその行を使う。算定期間の全体に一つの行を使う
      en: So 1 to 30 June takes the row of May's meter day. One row serves the whole period
    other:
      ja: 次の計量日も初日でなければ毎月初日とはいえないので、その月の計量日の行を使う
      en: Unless the next meter day is a 1st too, the 1st is not the usual day, and the month takes its own row
