article: {clause: 様式1, ja: 入札書, en: The bid form}

facts:
  bids:
    clause: 様式1
    label: {ja: 入札書, en: Bids}
    headers: [入札一覧, 応札一覧]
    key: id
    # An excluded bid leaves some of its cells unread, so those with `every_row` are tested at once.
    columns:
      id:
        label: {ja: 入札番号, en: Bid}
        headers: [番号, 入札No, 応札番号, 案件番号]
        type: text
      facility:
        clause: 様式1 1
        label: {ja: 契約電源等の名称, en: Facility}
        headers: [名称, 電源名, 電源等の名称, 設備名]
        type: text
      bid_power:
        clause: 様式1 2
        label: {ja: 契約電力（送電端値）, en: Power bid}
        headers: [契約電力, 入札量, 入札容量, 応札量, 応札容量]
        unit: kW
        above: 0 kW
        every_row: true
      bid_price:
        clause: 様式1 3
        label: {ja: 入札kW価格, en: Price bid for the year}
        headers: [入札価格, 応札価格, kW価格]
        unit: 円
        above: 0円
        every_row: true
      bid_energy_cap:
        clause: 様式1 5
        label: {ja: 上限電力量単価, en: Cap on the energy price}
        headers: [上限単価, 上限kWh単価, 上限kWh価格]
        unit: 円/kWh
        min: 0円/kWh
        usual: {max: 600円/kWh}
        every_row: true
      bid_duration:
        clause: 様式1 6
        label: {ja: 運転継続時間, en: Duration}
        headers: [継続時間, 運転継続可能時間]
        unit: h
        above: 0 h
        every_row: true
      available_from:
        clause: 様式1 6
        label: {ja: 提供可能時間の始まり, en: Available from (hour of the day)}
        headers: [提供開始時刻, 提供開始]
        unit: h
        default: readiness_from
        routine: true
        min: 0 h
        below: 24 h
        every_row: true
      available_to:
        clause: 様式1 6
        label: {ja: 提供可能時間の終わり, en: Available to (hour of the day)}
        headers: [提供終了時刻, 提供終了]
        unit: h
        default: readiness_to
        routine: true
        above: available_from
        max: 24 h
        every_row: true
      command_method:
        clause: 様式1 8
        label: {ja: 指令方法, en: How it takes instructions}
        headers: [指令方式, 指令手段]
        choices:
          dedicated_line: {ja: 専用線オンライン, en: Dedicated line}
          simple_system: {ja: 簡易指令システム, en: Simple command system, words: [簡易オンライン]}
          offline: {ja: オフライン, en: Offline}
        default: dedicated_line
        routine: true
      response_time:
        clause: 様式1 9
        label: {ja: 指令受信から調整実施までの時間, en: Response time}
        headers: [応動時間]
        unit: min
        min: 0 min
        every_row: true
      activation_limit:
        clause: 様式1 10
        label: {ja: 発動可能回数, en: Limit on activations}
        headers: [発動回数, 発動上限回数]
        type: number
        min: 0
      facility_capacity:
        clause: 7本文
        label: {ja: 設備容量, en: Capacity of the facility}
        headers: [定格出力]
        unit: kW
        min: 0 kW
      committed_power:
        clause: 様式3-3※1
        label: {ja: 他の契約への供出電力, en: Power committed to other contracts}
        headers: [他契約供出電力, 他の供出電力]
        about:
          ja: 複数入札に充てた分を含む。
          en: It includes any part of the facility that is bid in another tender.
        unit: kW
        default: 0 kW
        routine: true
        min: 0 kW
      smallest_site_power:
        clause: 8(6)ロ
        label: {ja: 需要家ごとの調整量の最小値, en: Smallest customer's share}
        headers: [最小調整量]
        unit: kW
        min: 0 kW
      connection:
        clause: 5 対象電源等
        label: {ja: 連系, en: Connection}
        headers: [連系先, 連系区分]
        choices:
          main_grid: {ja: 九州電力の系統, en: The main grid, words: [九州本土, 本土]}
          remote_island: {ja: 離島, en: A remote island}
          interconnector: {ja: 地域間連系線経由, en: An interconnector, words: [連系線, 域外]}
        default: main_grid
        routine: true
      submitted_on:
        clause: 6.1エ
        label: {ja: 提出日, en: Date of submission}
        headers: [入札日, 提出年月日]
        type: date
      is_withdrawn:
        clause: 2(9)
        label: {ja: 辞退, en: Withdrawn}
        headers: [入札辞退, 辞退の有無]
        type: yes_no
        default: false
        routine: true
      is_sealed:
        clause: 6.1オ
        label: {ja: 記名捺印, en: Signed and sealed}
        headers: [押印, 捺印, 記名押印]
        type: yes_no
        default: true
        routine: true
      has_false_statement:
        clause: 6.1オ
        label: {ja: 虚偽の内容, en: Holds a false statement}
        headers: [虚偽, 虚偽記載]
        type: yes_no
        default: false
        routine: true
      is_corporation:
        clause: 2(12)
        label: {ja: 日本国の法人格, en: A corporation in Japan}
        headers: [法人格, 国内法人]
        type: yes_no
        default: true
        routine: true
      won_frequency_tender:
        clause: 2(6)
        label: {ja: 重複入札した周波数調整力での落札, en: Won the frequency tender}
        headers: [周波数調整力の落札]
        type: yes_no
        default: false
        routine: true
      meets_aggregator_terms:
        clause: 8(6)
        label: {ja: アグリゲーターの要件への適合, en: Meets the terms for aggregators}
        headers: [アグリゲーター要件]
        type: yes_no
        default: true
        routine: true
      meets_other_requirements:
        clause: 5
        label: {ja: その他の要件への適合, en: Meets the other requirements}
        headers: [その他要件]
        type: yes_no
        default: true
        routine: true

  partial_offers:
    clause: 様式1 11
    label: {ja: 調整契約電力, en: Partial offers}
    headers: [部分落札の範囲]
    about:
      ja: 一部だけの落札を認める電力の幅。1つの値 N は、N 以上 N+1 未満と書く。
      en: Ranges of power at which a bid may be taken in part. One figure N is written as N to N+1.
    key: id
    default: []
    routine: true
    columns:
      id:
        label: {ja: 調整契約電力の番号, en: Offer}
        headers: [番号]
        type: text
      bid:
        label: {ja: 入札番号, en: Bid}
        headers: [入札No, 応札番号]
        type: bids
      from_power:
        clause: 様式1※2
        label: {ja: 下限（以上）, en: From}
        headers: [下限]
        unit: kW
        min: 0 kW
        require: from_power == round(from_power, offer_step)
        because: {ja: 下限は 0 以上の整数の kW です, en: A range starts at a whole number of kW}
      below_power:
        clause: 様式1※2
        label: {ja: 上限（未満）, en: Up to but not including}
        headers: [上限]
        unit: kW
        require: below_power == round(below_power, offer_step)
        because: {ja: 上限は整数の kW です, en: A range ends at a whole number of kW}

rules:
  offer_step:
    clause: 様式1※2
    label: {ja: 調整契約電力の単位, en: Step of a partial offer}
    value: 1 kW

  offer_lowest:
    clause: 様式1※2
    label: {ja: 幅のうち最小の電力, en: Least power of the range}
    each: partial_offers
    value: max(from_power, minimum_bid)

  offer_highest:
    clause: 様式1※2
    label: {ja: 幅のうち最大の電力, en: Greatest power of the range}
    each: partial_offers
    value: min(below_power - offer_step, bid.bid_power)

  usable_offers:
    clause: 様式1※1
    label: {ja: 落札できる電力を含む調整契約電力, en: Partial offers that can be taken}
    value: partial_offers where offer_lowest <= offer_highest

  awarded_price:
    clause: 様式1※2
    label: {ja: 落札価格, en: Price of the award}
    each: bids
    unit: 円
    one_line: true
    beside: [bid_rank, evaluation_price, total_points, outcome]
    by: outcome
    cases:
      excluded, lost: 0円
      awarded_in_part:
        label: {ja: 調整契約電力による落札, en: Award in part}
        value: awarded_power * bid_unit_price
        note:
          ja: "{bid_power} のうち {awarded_power} × {bid_unit_price}"
          en: "{awarded_power} of {bid_power} × {bid_unit_price}"
      awarded_in_order, awarded_last:
        clause: 7 S5
        label: {ja: 落札, en: Award in full}
        value: bid_price
        note: "{awarded_power} × {bid_unit_price}"

  awarded_cost:
    clause: 様式1※1
    label: {ja: 年間の調達費用, en: Yearly cost of the awards}
    unit: 円
    value: sum(bids.awarded_price)

results: [awarded_price, awarded_cost]

no_calculation:
  - {clause: 様式1 12, ja: 他の応札との関係の申告, en: A declaration of other bids}
  - {clause: 様式1 13, ja: 計量器の有無の申告, en: A declaration of meters}
  - {clause: 様式1※3, ja: 計量器の記入方法, en: How to declare meters}
  - {clause: 様式2, ja: 応札者の概要の記入用紙, en: A blank form about the bidder}
  - {clause: 様式3-1, ja: 火力発電機の仕様の記入例, en: Sample entries for a thermal unit}
  - {clause: 様式3-2, ja: 水力発電機の仕様の記入例, en: Sample entries for a hydro unit}
  # The shared capacity of its ※1 is taken off by `valid_capacity` in chapter 7.
  - {clause: 様式3-3, ja: ※1 のほかは DR の仕様の記入用紙, en: A blank form for demand response apart from its ※1}
  - {clause: 様式6, ja: 運転実績の記入用紙, en: A blank form for the track record}
  - {clause: 様式7, ja: 運用条件の記入用紙, en: A blank form for operating conditions}
