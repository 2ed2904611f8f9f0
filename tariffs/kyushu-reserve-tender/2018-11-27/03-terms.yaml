article: {clause: 3, ja: 用語の定義, en: Definitions}

readings:
  hours_inside_window:
    clause: 3 提供可能時間
    used:
      ja: 提供可能時間には、9時から20時までの部分だけを数える。
      en: Only hours between 9 and 20 count as available.
    why:
      ja: 提供可能時間は、厳気象対応準備時間の一部として定義されている。
      en: Available hours are defined as a part of the hours of readiness.
    other:
      ja: 応札した時間帯の全体を数え、ステップ1の※2で11時間までとする。
      en: The whole window counts, up to the 11 hours of step 1's ※2.

  weekday_hours_only:
    clause: 3 平日時間
    used:
      ja: 平日時間は、厳気象発生月の平日の9時から20時とする。
      en: Weekday hours are 09:00 to 20:00 on the weekdays of the severe months.
    why:
      ja: 定義は曜日に触れないが、用語の名と第5章の暦は平日を前提にしている。
      en: The definition names no days, but the term itself and the calendar in chapter 5 assume weekdays.
    other:
      ja: 定義の文言どおり、厳気象発生月の毎日を含む。
      en: They cover every day of those months, as the bare definition has it.

facts:
  resource:
    clause: 3 契約電源等
    label: {ja: 契約電源等, en: Kind of resource}
    choices:
      generator: {ja: 発電設備, en: Generator, words: [発電機, 電源]}
      demand_response: {ja: ディマンドリスポンス, en: Demand response, words: [DR, デマンドレスポンス, ディマンドレスポンス, デマンドリスポンス, ネガワット]}

  contract_power:
    clause: 3 契約電力
    label: {ja: 契約電力, en: Contract power}
    unit: kW
    above: 0 kW

  contract_available_from:
    clause: 3 提供可能時間
    label: {ja: 契約の提供可能時間の始まり（0時からの時間）, en: Hour from which the contractor is available}
    unit: h
    default: readiness_from
    routine: true
    min: 0 h
    below: 24 h

  contract_available_to:
    clause: 3 提供可能時間
    label: {ja: 契約の提供可能時間の終わり（0時からの時間）, en: Hour until which the contractor is available}
    unit: h
    default: readiness_to
    routine: true
    above: contract_available_from
    max: 24 h

  contract_duration:
    clause: 3 運転継続時間
    label: {ja: 契約の運転継続時間, en: Duration under the contract}
    unit: h
    default: required_duration
    above: 0 h
    require: contract_duration == round(contract_duration, 30 min)
    because: {ja: 運転継続時間は 30 分単位で、0 より大きい値です, en: The duration is one or more whole half-hours}

rules:
  readiness_from:
    clause: 3 厳気象対応準備時間
    label: {ja: 厳気象対応準備時間の始まり, en: Hour at which readiness starts}
    value: 9 h

  readiness_to:
    clause: 3 厳気象対応準備時間
    label: {ja: 厳気象対応準備時間の終わり, en: Hour at which readiness ends}
    value: 20 h

  available_hours:
    clause: 3 提供可能時間
    label: {ja: 提供可能時間, en: Available hours}
    each: bids
    unit: h
    cases:
      - when: available_from < readiness_from or available_to > readiness_to
        reading: hours_inside_window
        value: max(0 h, min(available_to, readiness_to) - max(available_from, readiness_from))
        other: available_to - available_from
      - value: available_to - available_from

  required_duration:
    clause: 3 運転継続可能時間
    label: {ja: 運転継続可能時間, en: Duration asked for}
    value: 4 h

  is_in_severe_month:
    clause: 3 厳気象発生月
    label: {ja: 厳気象発生月の日, en: In a severe-weather month}
    takes: {on: date}
    value: on in summer or on in winter

  summer:
    clause: 3 夏期
    label: {ja: 夏期, en: Summer}
    value: 7月1日 to 9月30日

  winter:
    clause: 3 冬期
    label: {ja: 冬期, en: Winter}
    about:
      ja: 閏年でなければ2月28日で終わる。
      en: It ends on 28 February unless the year is a leap year.
    value: 12月1日 to 2月29日

  is_in_weekday_hours:
    clause: 3 平日時間
    label: {ja: 平日時間, en: In weekday hours}
    each: called_slots
    cases:
      - when: not (is_in_severe_month(date(start)) and readiness_from <= start_hour < readiness_to)
        value: false
      - when: is_weekday(date(start))
        value: true
      - reading: weekday_hours_only
        value: false
        other: true

results: [available_hours]

no_calculation:
  - {clause: 3 電源分類・契約関連, ja: 電源と契約の種類の定義, en: Names for kinds of resource and contract}
  - {clause: 3 契約・料金関連, ja: 上記以外は用語の定義のみ, en: The other terms of contract and price only define words}
  - {clause: 3 需給・発電機関連, ja: 上記以外は用語の定義のみ, en: The other terms of supply and plant only define words}
