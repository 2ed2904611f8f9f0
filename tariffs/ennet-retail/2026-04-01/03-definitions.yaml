article: {clause: "3", ja: 用語の定義, en: Definitions}

choices:
  voltages:
    extra_high: {ja: 特別高圧, en: Extra-high voltage, words: [特高]}
    high: {ja: 高圧, en: High voltage}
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
  voltage:
    clause: "3"
    label: {ja: 供給電圧, en: Supply voltage}
    headers: [電圧, 電圧区分, 受電電圧]
    type: voltages

  area:
    clause: 3(10)
    label: {ja: 供給エリア, en: Supply area}
    headers: [エリア, 供給区域, 電力エリア]
    type: areas

  power_factor:
    clause: 3(16)
    label: {ja: 力率, en: Power factor}
    headers: [平均力率]
    unit: "%"
    above: 1%
    max: 100%
    or_zero: true
    usual:
      require: power_factor >= 30% or is_unused and not backup_used
      because:
        ja: "電気を使用した月の力率は、通常 30% 以上です"
        en: "In a month with any use it is usually at least 30%"

  energy:
    clause: 3(17)
    label: {ja: 使用電力量, en: Energy used}
    headers: [電力量, 使用量, ご使用量]
    about:
      ja: 算定期間の合計。30分値を使わない計算では meter の代わりになる。
      en: The period's total. It stands in for meter where nothing depends on the half-hour.
    unit: kWh
    default: meter_total
    routine: true
    min: 0 kWh

  max_demand:
    clause: 3(18)
    label: {ja: 最大需要電力, en: Maximum demand}
    headers: [最大電力, 最大デマンド, デマンド]
    unit: kW
    default: meter_peak
    routine: true
    min: 0 kW
    usual:
      require: (voltage != high or max_demand <= 6,000 kW) and least_max_demand <= max_demand + 1 kW + 1% * max_demand
      because:
        ja: "電圧に対して大きすぎるか、電力量からみた下限の {least_max_demand} を下回ります"
        en: "It is too high for the voltage, or below the {least_max_demand} that the energy used implies"

  basic_rate:
    clause: 3(19)
    label: {ja: 基本料金単価, en: Basic rate}
    headers: [基本単価]
    about:
      ja: 契約書の単価（税込み）。
      en: The contract's rate, with tax.
    unit: 円/kW
    reading: rates_include_tax
    min: 0円/kW
    usual:
      min: 100円/kW
      max: 10,000円/kW
      or_zero: true

  energy_rates:
    clause: 3(20)
    label: {ja: 電力量料金単価, en: Energy rates}
    headers: [従量単価, 従量料金単価]
    about:
      ja: 契約書の単価（税込み）を、時間帯ごとに1行。単価が1つなら時間帯は「全日」とする。複数あるときは、時間帯区分も指定する。
      en: The contract's rates, with tax, a row for each band. A single rate has the band all_day. For several, give the rate plan too.
    reading: rates_include_tax
    key: band
    columns:
      band:
        label: {ja: 時間帯, en: Band}
        headers: [区分, 時間帯区分, 料金区分, 季時別区分]
        type: bands
        usual:
          require: band in bands_of_plan or band in bands_in_period
          because:
            ja: "rate_plan が「{rate_plan}」の契約にこの時間帯はなく、その単価は使いません。あるのは {bands_of_plan} です。時間帯区分を契約に合わせるか、単価の時間帯を直してください"
            en: "A contract whose rate_plan is “{rate_plan}” has no such band, so its rate is not used. Its bands are {bands_of_plan}. Correct the rate plan, or the rate's band"
      rate:
        label: {ja: 単価, en: Rate}
        headers: [料金単価, 電力量料金単価, 従量単価, 従量料金単価]
        unit: 円/kWh
        min: 0円/kWh
        usual: {max: 100円/kWh}

rules:
  demand_of:
    clause: 3(18)
    label: {ja: 30分間の需要電力, en: Demand in a half-hour}
    takes: {half_hour_use: kWh}
    unit: kW
    value: half_hour_use / 0.5 h

  least_max_demand:
    clause: 3(18)
    label: {ja: 電力量からみた最大需要電力の下限, en: Least demand that the energy implies}
    unit: kW
    cases:
      - when: given(meter)
        value: meter_peak
      - value: round_down(energy / length(period), 1 kW)

  meter_peak:
    clause: 3(18)
    label: {ja: 30分値から求めた最大需要電力, en: Maximum demand from the half-hours}
    value: demand_of(max(slots.slot_reading))

readings:
  rates_include_tax:
    clause: 3(19)
    used: {ja: 契約の単価は税込とする, en: Contract rates include tax}
    why:
      ja: 税を加算する条項がなく、10(9) は請求額から税を差し引いている
      en: No clause adds tax, and 10(9) takes it out of the invoice
    other: {ja: 単価は税抜で、その単価による料金の合計に税を加える, en: "The rates are net of tax, which is added to the sum of the charges at those rates"}

no_calculation:
  - clause: "3"
    ja: (8) と (18) のほかは用語を定めるだけである。(16) の力率は計量値を使う
    en: Apart from (8) and (18) it only names things; the power factor of (16) comes from the meter
