article: {clause: 19(1), ja: 契約者に係る料金, en: The contractor's charges}

results:
  - contractor_statement
  - contractor_charge
  - demand_settlement
  - scheduled_total
  - scheduled_charge
  - proximity_eligible
  - proximity_discount
  - proximity_discount_date
  - discount_applied
  - discount_carried_forward

facts:
  point_bills:
    clause: 19(1)ロ
    label: {ja: 供給地点ごとの送電サービス料金, en: Bills of the supply points}
    headers: [地点別料金, 供給地点別料金]
    about:
      ja: 1行が1地点の1回の料金。その地点の事実 (接続送電サービス、契約電力、電力量など) を同じ行に書くか、金額を書くか、ケースファイルを指定する。
      en: One row is one bill of one point. Give the point's facts in the row, such as service and energy, or its amount, or its case file.
    columns:
      point:
        label: {ja: 供給地点, en: Supply point}
        headers: [供給地点特定番号, 地点, 地点名, 地点番号, 供給地点番号, 供給地点名, 需要場所]
        type: text
      date:
        label: {ja: 料金算定日, en: Calculation date}
        headers: [算定日]
        type: date
      amount:
        label: {ja: 送電サービス料金, en: Wheeling service charge}
        headers: [料金, 金額, 託送料金]
        unit: 円
        min: 0円
      case:
        label: {ja: 供給地点のケースファイル, en: The point's case file}
        headers: [ケース, ケースファイル]
        type: case
        unless: amount
    usual:
      require: all(demand_points.has_point_bill)
      because:
        ja: "計量値のある {point for demand_points where not has_point_bill} の料金がありません"
        en: "It has no bill for {point for demand_points where not has_point_bill}, which demand_points lists"

  notified_proximity_discount:
    clause: 19(1)ハ(ロ)a
    label: {ja: 通知された近接性評価割引額, en: Proximity discount as notified}
    about:
      ja: 指定すると、別表2による算定に代えてこの額を使う。
      en: If given, it is used in place of the calculation in Appended Table 2.
    unit: 円
    min: 0円
    because: {ja: 割引額は正の値で指定します, en: Give a discount as a positive amount}

  discount_brought_forward:
    clause: 19(1)ハ(ロ)c
    label: {ja: 前回から繰り越した近接性評価割引額, en: Proximity discount brought forward}
    unit: 円
    default: 0円
    routine: true
    min: 0円
    because: {ja: 割引額は正の値で指定します, en: Give a discount as a positive amount}

rules:
  contractor_charge:
    clause: 19(1)イ
    label: {ja: 契約者に係る料金, en: The contractor's charge}
    value: scheduled_total + demand_settlement

  demand_settlement:
    clause: 19(1)イ
    label: {ja: 接続対象計画差対応電力料金等, en: Demand imbalance settlement}
    value: demand_shortfall_charge + demand_dispatch_charge - demand_surplus_payment

  point_bill_from_case:
    clause: 19(1)ロ
    label: {ja: 供給地点の事実から算定した送電サービス料金, en: Service charges from the point's case}
    each: point_bills
    with: case
    value: service_charge + reserve_charge

  point_bill:
    clause: 19(1)ロ
    label: {ja: 送電サービス料金, en: Wheeling service charge}
    each: point_bills
    checks:
      - when: given(case) and given(amount)
        refuse: point_bills
        because:
          ja: "{point} の行には amount と case のどちらか一方だけを指定します"
          en: "The row for {point} has both an amount and a case; give one of them"
    cases:
      - when: given(case)
        value: point_bill_from_case
      - value: amount

  has_point_bill:
    clause: 19(1)ロ
    label: {ja: 送電サービス料金がある供給地点, en: The point has a bill}
    each: demand_points
    value: point in point_bills.point

  scheduled_dates:
    clause: 19(1)ロ
    label: {ja: 料金算定日, en: Calculation dates}
    rows:
      date: point_bills.date

  scheduled_before_discount:
    clause: 19(1)ロ
    label: {ja: 割引前の日程等別料金, en: Scheduled charge before the discount}
    each: scheduled_dates
    value: sum(point_bills.point_bill where same date)

  scheduled_charge:
    clause: 19(1)ロ
    label: {ja: 日程等別料金, en: Scheduled charge}
    each: scheduled_dates
    value: scheduled_before_discount - discount_applied

  scheduled_total:
    clause: 19(1)ロ
    label: {ja: 日程等別料金の合計, en: Total of the scheduled charges}
    value: sum(scheduled_dates.scheduled_charge)

  proximity_eligible:
    clause: 19(1)ハ(イ)
    label: {ja: 近接性評価割引の適用, en: Earns the proximity discount}
    each: proximity_plants
    value: is_in_proximity_district and route != intermediary

  has_proximity_discount:
    clause: 19(1)ハ(イ)
    label: {ja: この期間の近接性評価割引がある, en: The period earns a proximity discount}
    cases:
      - when: given(notified_proximity_discount)
        value: notified_proximity_discount > 0円
      - value: any(proximity_plants.proximity_eligible)

  proximity_discount:
    clause: 19(1)ハ(ロ)a
    label: {ja: 近接性評価割引額, en: Proximity discount}
    cases:
      - when: given(notified_proximity_discount)
        value: whole_yen(notified_proximity_discount)
      - clause: 別表2(2)ハ
        value: whole_yen(sum(proximity_rates.proximity_band_discount))

  proximity_discount_date:
    clause: 19(1)ハ(ロ)a
    label: {ja: 近接性評価割引額の算定日, en: Date of the proximity discount}
    value: first(month(first(imbalance_period)) + 2 months)

  discount_earned:
    clause: 19(1)ハ(ロ)b
    label: {ja: その日までに生じた割引額, en: Discount earned by that date}
    each: scheduled_dates
    cases:
      - when: has_proximity_discount and date >= proximity_discount_date
        value: discount_brought_forward + proximity_discount
      - value: discount_brought_forward

  discount_applied:
    clause: 19(1)ハ(ロ)b
    label: {ja: 近接性評価割引, en: Proximity discount}
    each: scheduled_dates
    one_line: true
    note:
      ja: 割引の残額 {discount_earned - discount_used_before} から
      en: from {discount_earned - discount_used_before} unused
    value: min(scheduled_before_discount, discount_earned - discount_used_before)

  discount_used_before:
    clause: 19(1)ハ(ロ)c
    label: {ja: 前の料金算定日までに割り引いた額, en: Discount used on earlier dates}
    each: scheduled_dates
    value: previous(discount_used_before + discount_applied) otherwise 0円

  discount_carried_forward:
    clause: 19(1)ハ(ロ)c
    label: {ja: 次回へ繰り越す近接性評価割引額, en: Proximity discount carried forward}
    value: discount_brought_forward + proximity_discount - sum(scheduled_dates.discount_applied)
