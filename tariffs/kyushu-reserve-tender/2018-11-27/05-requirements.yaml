article: {clause: 5, ja: 募集概要, en: What is sought}

# Each bid is held against these requirements by `exclusion` in chapter 7.

readings:
  ceiling_on_unit_price:
    clause: 5 上限価格
    used:
      ja: 上限価格は、補正前の入札kW単価と比べる。
      en: The ceiling tests the unit price before any correction.
    why:
      ja: 第5章が挙げるのは入札kW単価であり、評価用の単価ではない。
      en: Chapter 5 names the unit price as bid, not an evaluation price.
    other:
      ja: 補正後の評価用kW単価と比べる。
      en: It tests the corrected price of step 1.

  weekday_calendar:
    clause: 5 運用要件
    used:
      ja: 平日と営業日は、祝日と指定の日を除く月曜日から金曜日とする。
      en: Weekdays and business days are Monday to Friday, less national holidays and any days listed.
    why:
      ja: 暦の網掛けはテキストから読み取れないため、6.1エの平日にならう。厳気象発生月の平日は123日になる。
      en: The calendar's shading is lost in the document's text, so 6.1エ is followed. The severe months then have 123 weekdays.
    other:
      ja: 12月30日から1月3日も除く。平日は119日になる。
      en: 30 December to 3 January are days off too, which leaves 119.

  binding_activations:
    clause: 5 運用要件
    used:
      ja: 未達判定の対象コマがある指令を、発動可能回数まで早い順に発動と数える。
      en: An activation binds if it has a half-hour to assess and comes within the contract's limit.
    why:
      ja: 平日時間外や回数超過の指令は、可能な範囲で応じる要請である。電力量は精算するが、割戻しはない。
      en: Outside weekday hours or past the limit it is a request, met as far as possible. Its energy is settled, with no rebate.
    other:
      ja: すべての指令を発動と数える。
      en: Every instruction counts as an activation.

facts:
  capacity_sought:
    clause: 5 募集容量
    label: {ja: 募集容量, en: Capacity sought}
    unit: kW
    default: 93,036 kW
    above: 0 kW

  price_ceiling:
    clause: 5 上限価格
    label: {ja: 上限価格, en: Price ceiling}
    about:
      ja: 募集要綱に金額の記載がないため、必ず指定する。
      en: The document does not print the figure, so a case must give it.
    unit: 円/kW
    min: 0円/kW

  extra_non_weekdays:
    clause: 5 運用要件
    label: {ja: 土日祝日のほかに平日としない日, en: Further days that are not weekdays}
    type: list of date
    default: []
    routine: true

  activations:
    clause: 5 運用要件
    label: {ja: 発動指令, en: Activations}
    headers: [発動実績]
    key: id
    default: []
    routine: true
    columns:
      id:
        label: {ja: 指令番号, en: Activation}
        headers: [番号, 指令No, 発動番号]
        type: text
      start:
        label: {ja: 調整実施, en: Start}
        headers: [開始日時, 発動日時, 発動開始]
        type: moment
        require: is_on_half_hour(start) and start in contract_period
        because:
          ja: 調整実施は契約期間（{contract_period}）内の正時または30分です
          en: An activation starts on the hour or half-hour, within the contract ({contract_period})
      end:
        label: {ja: 復帰, en: End}
        headers: [終了日時, 復帰日時, 発動終了]
        type: moment
        above: start
        require: is_on_half_hour(end) and end - 30 min in contract_period
        because:
          ja: 復帰は調整実施より後の正時または30分で、契約期間（{contract_period}）の終わりまでです
          en: An activation ends after it starts, on the hour or half-hour, within the contract ({contract_period})
      direction:
        clause: 8(3)ロ
        label: {ja: 指令の向き, en: Direction}
        headers: [向き, 上げ下げ, 指令区分]
        choices:
          up: {ja: 上げ, en: Up}
          down: {ja: 下げ, en: Down}
        default: up
        routine: true
      partial_power:
        clause: 8(11)ロ
        label: {ja: 事前に認められた一部供出電力, en: Partial power accepted beforehand}
        headers: [一部供出電力]
        unit: kW
        min: 0 kW
        require: not given(contract_power) or partial_power <= contract_power
        because: {ja: 一部供出電力は契約電力以下です, en: Partial power is at most the contract power}
      is_excused:
        clause: 8(11)イ
        label: {ja: 未達が九州電力の責による, en: Any shortfall is the utility's fault}
        headers: [免責]
        type: yes_no
        default: false
        routine: true

  contract_activation_limit:
    clause: 5 運用要件
    label: {ja: 契約の発動可能回数, en: Limit on activations under the contract}
    about:
      ja: 指定しなければ回数の制限はない。
      en: If it is not given, there is no limit.
    type: number
    min: fewest_activations
    require: contract_activation_limit == round(contract_activation_limit, 1)
    because:
      ja: 発動可能回数は {fewest_activations} 以上の整数です
      en: The limit is a whole number, {fewest_activations} or more

rules:
  delivery_year:
    clause: 5 提供期間
    label: {ja: 提供期間, en: Year of delivery}
    value: 2019-04-01 to 2020-03-31

  minimum_bid:
    clause: 5 最低入札量
    label: {ja: 最低入札量, en: Smallest bid}
    value: 1,000 kW

  bid_step:
    clause: 5 最低入札量
    label: {ja: 入札量の単位, en: Step of a bid's power}
    value: 1 kW

  longest_response:
    clause: 5 運用要件
    label: {ja: 指令から調整実施までの最長時間, en: Longest response time}
    unit: min
    value: 3 h

  is_weekday:
    clause: 5 運用要件
    label: {ja: 平日, en: A weekday}
    takes: {on: date}
    reading: weekday_calendar
    value: not (is_weekend(on) or is_holiday(on) or on in extra_non_weekdays)
    other: not (is_weekend(on) or is_holiday(on) or on in extra_non_weekdays or on in 12月30日 to 1月3日)

  fewest_activations:
    clause: 5 運用要件
    label: {ja: 最低発動回数, en: Fewest activations that a bid may allow}
    value: 12

  previous_end:
    clause: 5 運用要件
    label: {ja: 直前の指令の復帰, en: End of the activation before}
    each: activations
    value: previous(activations.end by start)

  activation_span:
    clause: 5 運用要件
    label: {ja: 調整の時間帯, en: Time activated}
    each: activations
    checks:
      - when: given(previous_end) and start < previous_end
        refuse: activations
        because:
          ja: "{id} の調整実施（{start}）が、直前の指令の復帰（{previous_end}）より前です"
          en: "{id} starts at {start}, while the activation before it runs until {previous_end}"
    value: start until end

  assessable_activations:
    clause: 5 運用要件
    label: {ja: 未達判定の対象コマがある指令, en: Activations with a half-hour to assess}
    value: activations where assessable_slots > 0

  activation_number:
    clause: 5 運用要件
    label: {ja: 年度内の発動の順番, en: Place among the year's activations}
    each: assessable_activations
    value: rank(assessable_activations by start)

  is_binding:
    clause: 5 運用要件
    label: {ja: 発動に数える指令, en: Counts as an activation}
    about:
      ja: 平日時間の上げ指令で、発動可能回数以内のもの。
      en: An up instruction in weekday hours, within the limit on activations.
    each: activations
    reading: binding_activations
    cases:
      - when: assessable_slots == 0
        value: false
        other: true
        note: {ja: 未達判定の対象コマがない, en: It has no half-hour to assess}
      - when: given(contract_activation_limit) and activation_number > contract_activation_limit
        value: false
        other: true
        note:
          ja: "{activation_number} 回目で、発動可能回数 {contract_activation_limit} 回を超える"
          en: It is number {activation_number}, past the limit of {contract_activation_limit}
      - value: true

results: [is_binding]

no_calculation:
  - {clause: 4, ja: 予定であり、募集期間は第6章が定める, en: A plan only; chapter 6 fixes the bidding period}
  - {clause: 5 入札単位, ja: 入札のまとめ方, en: What one bid may cover}
  - clause: 5 設備要件
    ja: 信号とセキュリティの適合は meets_other_requirements で与える。1回線100万kWの制限は1件の入札には及ばない
    en: Signals and security are a finding, given as meets_other_requirements; no one bid can reach the limit on a link
  - {clause: 5 運用要件 計画等の提出, ja: 契約者の義務, en: The duty to submit plans}
  - {clause: 5 運用要件 ゲートクローズ前の指令, ja: 計画値との関係, en: Early instructions leave plans alone}
  - {clause: 5 運用要件 系統事故時の計画変更, ja: 契約者の義務, en: The duty to replan after a grid fault}
  - {clause: 5 運用要件 トラブル対応, ja: 契約者の義務, en: The duty to report and repair}
  - {clause: 5 目的外活用の禁止, ja: 契約者の義務, en: The reserve may serve no other purpose}
  - clause: 5 その他
    ja: 実績と法令の遵守は meets_other_requirements で与える
    en: Track record and compliance are a finding, given as meets_other_requirements
