# The renewable energy levy (再生可能エネルギー発電促進賦課金), with the national rates and the relief for a certified site.

facts:
  billing_month:
    label: {ja: 請求該当月, en: Billing month}
    type: month

  energy:
    label: {ja: 使用電力量, en: Energy used}
    unit: kWh

  levy_rates:
    clause: 再エネ特措法36(2)
    label: {ja: 賦課金単価, en: Levy rates}
    headers: [再エネ賦課金単価]
    about:
      ja: 指定しなければ公表された単価による。指定した表は、公表された単価の全体に代わる。
      en: The published rates apply unless this is given. A table that is given replaces all of them.
    default: []
    routine: true
    key: year
    columns:
      year:
        label: {ja: 告示の年, en: Year of the notice}
        headers: [年度, 年, 適用年度, 対象年度]
        unit: number
        usual: {min: 2012, max: 2100}
      rate:
        label: {ja: 単価, en: Rate}
        headers: [賦課金単価, 再エネ賦課金単価, 再エネ賦課金, 再エネ単価]
        unit: 円/kWh
        min: 0円/kWh
        usual: {max: 10円/kWh}

  levy_reduction_rate:
    clause: 再エネ特措法37(3)
    label: {ja: 政令で定める減免の割合, en: Relief for a certified site}
    unit: "%"
    default: 0%
    routine: true
    above: 1%
    max: 100%
    or_zero: true

  certified_energy_share:
    clause: 再エネ特措法37(3)
    label: {ja: 認定事業の使用割合, en: Share of energy in the certified business}
    unit: "%"
    default: 100%
    above: 1%
    max: 100%
    or_zero: true

rules:
  published_levy_rates:
    clause: 再エネ特措法32(2)
    label: {ja: 公表された賦課金単価, en: Published levy rates}
    about:
      ja: 経済産業大臣が年ごとに告示する単価。告示そのものではなく、それを伝える資料から写した。2013年と2018年は一つの資料だけによる。
      en: >-
        The Minister of Economy, Trade and Industry gives notice of each year's rate. These were copied from pages that
        repeat the notices. Those of 2013 and 2018 rest on one source each.
    key: year
    columns:
      year:
        label: {ja: 告示の年, en: Year of the notice}
      rate:
        label: {ja: 賦課金単価, en: Levy rate}
    table: |
      year | rate
      2012 | 0.22円/kWh
      2013 | 0.35円/kWh
      2014 | 0.75円/kWh
      2015 | 1.58円/kWh
      2016 | 2.25円/kWh
      2017 | 2.64円/kWh
      2018 | 2.90円/kWh
      2019 | 2.95円/kWh
      2020 | 2.98円/kWh
      2021 | 3.36円/kWh
      2022 | 3.45円/kWh
      2023 | 1.40円/kWh
      2024 | 3.49円/kWh
      2025 | 3.98円/kWh
      2026 | 4.18円/kWh

  levy_year:
    clause: 再エネ特措法32(2)
    label: {ja: 適用する告示の年, en: Year of the notice that applies}
    cases:
      - when: month_number(billing_month) >= 5
        value: year(billing_month)
      - value: year(billing_month) - 1

  levy_rate:
    clause: 再エネ特措法36(2)
    label: {ja: 賦課金単価, en: Levy rate}
    unit: 円/kWh
    cases:
      - when: given(levy_rates)
        value: levy_rates[levy_year].rate
      - when: billing_month >= 2012-08 and given(published_levy_rates[levy_year])
        note:
          ja: "{billing_month} 分について公表された単価"
          en: "It is the published rate for the {billing_month} bill"
        value: published_levy_rates[levy_year].rate
      - refuse: levy_rates
        because:
          ja: "{billing_month} 分の賦課金単価は収録されていません。その年の5月分から翌年の4月分までの単価を、year と rate の行で指定してください"
          en: "No published levy rate is held for the {billing_month} bill. Give a row with year and rate; a year runs from its May bill to the next April's"

  full_levy:
    clause: 再エネ特措法36
    label: {ja: 再エネ賦課金, en: Renewable levy}
    value: round_down(energy * levy_rate, 1円)

  levy_reduction:
    clause: 再エネ特措法37(3)
    label: {ja: 賦課金の減免額, en: Levy relief}
    unit: 円
    applies: levy_reduction_rate > 0%
    value: round_down(full_levy * certified_energy_share * levy_reduction_rate, 1円)

  renewable_levy:
    label: {ja: 再生可能エネルギー発電促進賦課金, en: Renewable levy after relief}
    unit: 円
    value: full_levy - levy_reduction
