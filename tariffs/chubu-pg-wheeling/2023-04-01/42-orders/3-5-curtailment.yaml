article: {clause: 42(3), ja: 制限または中止の割引, en: Discount for curtailed supply}

choices:
  supply_lines:
    main: {ja: 常時, en: main line, words: [本線, 常時線]}
    reserve: {ja: 予備, en: reserve line, words: [予備線]}

facts:
  curtailments:
    clause: 42(3)
    label: {ja: 制限または中止, en: Stops and limits of supply}
    headers: [制限・中止, 使用制限]
    about:
      ja: 1回、1暦日ごとに1行。算定期間の外の行は使わない。
      en: One row for each event and calendar day. Rows outside the period are ignored.
    default: []
    routine: true
    columns:
      date:
        label: {ja: 日付, en: Date}
        headers: [年月日, 制限日, 中止日, 実施日]
        type: date
      minutes:
        label: {ja: 時間（分）, en: Minutes}
        headers: [分, 分数, 制限時間, 停電時間]
        unit: min
        min: 0 min
        max: 24 h
        because: {ja: "1行は1暦日の分（0～1,440分）です", en: "A row holds one calendar day's minutes, from 0 to 1,440"}
      kind:
        clause: 42(3)ロ(ハ)
        label: {ja: 種類, en: Kind}
        headers: [種別, 区分]
        choices:
          stop: {ja: 中止, en: stop, words: [停電, 供給中止]}
          power: {ja: 電力の制限, en: limit on power}
          energy: {ja: 電力量の制限, en: limit on energy}
          power_and_energy: {ja: 電力と電力量の制限, en: limit on both}
        default: stop
        routine: true
      max_demand:
        clause: 42(3)ロ(ハ)a
        label: {ja: 制限時間中の最大電力 d, en: "Highest demand during the limit, d"}
        headers: [最大電力, 最大需要電力, 制限時間中の最大電力]
        unit: kW
        min: 0 kW
      baseline_energy:
        clause: 42(3)ロ(ハ)b
        label: {ja: 基準となる電力量 A, en: "Usual energy for that time, A"}
        headers: [基準電力量, 基準となる電力量]
        unit: kWh
        above: 0 kWh
      energy:
        clause: 42(3)ロ(ハ)b
        label: {ja: 制限時間中の電力量 B, en: "Energy during the limit, B"}
        headers: [電力量, 使用電力量, 制限時間中の電力量]
        unit: kWh
        min: 0 kWh
      notice_date:
        clause: 42(4)
        label: {ja: 工事のお知らせの日, en: Date of notice of works}
        headers: [お知らせ日, 通知日, 予告日]
        about: {ja: 保守または増強の工事のときだけ書く。, en: Only for maintenance or reinforcement works.}
        type: date
      customer_fault:
        clause: 42(3)ただし書
        label: {ja: 契約者や需要者の責めによる, en: The customer's side is at fault}
        headers: [需要者の責め, 需要家起因]
        type: yes_no
        default: false
        routine: true
      line:
        clause: 42(5)
        label: {ja: 回線, en: Line}
        headers: [回線種別, 常時・予備]
        type: supply_lines
        default: main
        routine: true

rules:
  # (5) runs the rules below again for the reserve line.
  discounted_line:
    clause: 42(3)
    label: {ja: 割引を計算する回線, en: Line whose discount is being found}
    type: supply_lines
    value: main

  curtailment_events:
    clause: 42(3)
    label: {ja: 割引の対象となりうる制限または中止, en: Events on the line that are not the customer's fault}
    value: curtailments where line == discounted_line and not customer_fault and date in period by date

  discounted_line_power:
    clause: 42(3)
    label: {ja: 回線の契約電力, en: Contract power of the line}
    by: discounted_line
    cases:
      main: total_contract_power
      reserve:
        clause: 42(5)
        value: charged_reserve_power

  counts_by_day:
    clause: 42(3)イ
    label: {ja: 日数で割り引く, en: The discount goes by the day}
    value: supply_voltage == low or supply_voltage == high and discounted_line_power < 500 kW

  monthly_discount_base:
    clause: 42(3)イ(イ)
    label: {ja: 割引の対象となる1か月の金額, en: Monthly amount that is discounted}
    about: {ja: 時間数で割り引くロ(イ)も同じ。, en: ロ(イ) says the same for the discount by the hour.}
    by: discounted_line
    cases:
      main: monthly_flat_charge + monthly_basic_charge - monthly_power_factor_discount
      reserve:
        clause: 42(5)
        value: monthly_reserve_charge

  curtailed_dates:
    clause: 42(3)イ(ハ)
    label: {ja: 日数で数える制限または中止の日, en: Dates with events that count by the day}
    rows:
      date: counted_curtailments.date where parts[date].counts_by_day

  curtailed_time_on_date:
    clause: 42(3)イ(ハ)
    label: {ja: その日の延べ時間, en: Time lost on the date}
    each: curtailed_dates
    cases:
      - when: all(kind == stop for counted_curtailments where same date)
        value: sum(counted_curtailments.minutes where same date)
      - reading: limits_weighted_by_hour_only
        value: sum(counted_curtailments.minutes where same date)
        other: sum(counted_curtailments.corrected_curtailment_time where same date)

  lost_dates:
    clause: 42(3)イ(ハ)
    label: {ja: 1日と数える日, en: Dates that count as a day}
    value: curtailed_dates where curtailed_time_on_date >= 1 h

  curtailed_days:
    clause: 42(3)イ(ハ)
    label: {ja: 制限または中止の延べ日数, en: Days curtailed}
    unit: days
    value: count(lost_dates) * 1 day

  daily_discount_rate:
    clause: 42(3)イ(ロ)
    label: {ja: 1日ごとの割引率, en: Discount for each day}
    value: 4%

  lost_date_discount:
    clause: 42(3)イ(ロ)
    label: {ja: 制限・中止割引, en: Curtailment discount}
    each: lost_dates
    note: "{parts[date].monthly_discount_base} × {daily_discount_rate}"
    value: parts[date].monthly_discount_base * daily_discount_rate

  timed_curtailments:
    clause: 42(3)ロ(ハ)
    label: {ja: 時間数で数える制限または中止, en: Events that count by the hour}
    value: counted_curtailments where not parts[date].counts_by_day and minutes >= 10 min

  curtailment_base:
    clause: 42(3)ロ(イ)
    label: {ja: その日の契約内容による1か月の金額, en: Monthly amount under that day's terms}
    each: timed_curtailments
    value: parts[date].monthly_discount_base

  curtailed_contract_power:
    clause: 42(3)ロ(ハ)a
    label: {ja: その日の契約電力 D, en: "Contract power on that day, D"}
    each: counted_curtailments
    value: parts[date].discounted_line_power

  power_limit_time:
    clause: 42(3)ロ(ハ)a
    label: {ja: 電力の制限の修正時間, en: Time weighted by the power withheld}
    each: counted_curtailments
    reading: limits_weighted_by_hour_only
    cases:
      # A flat rate, or a contract in A or kVA, has no contract power to weight by.
      - when: supply_voltage == low and curtailed_contract_power == 0 kW
        value: minutes
      - when: max_demand >= curtailed_contract_power
        value: 0 min
      - value: minutes * (curtailed_contract_power - max_demand) / curtailed_contract_power

  energy_limit_time:
    clause: 42(3)ロ(ハ)b
    label: {ja: 電力量の制限の修正時間, en: Time weighted by the energy withheld}
    each: counted_curtailments
    reading: limits_weighted_by_hour_only
    value: max(0 min, minutes * (baseline_energy - energy) / baseline_energy)

  corrected_curtailment_time:
    clause: 42(3)ロ(ハ)
    label: {ja: 修正時間, en: Time that the event counts for}
    each: counted_curtailments
    by: kind
    cases:
      stop: minutes
      power: power_limit_time
      energy: energy_limit_time
      power_and_energy:
        clause: 42(3)ロ(ハ)c
        value: max(power_limit_time, energy_limit_time)

  curtailment_bases:
    clause: 42(3)ロ(イ)
    label: {ja: 割引の対象となる金額の別, en: The different monthly amounts that are discounted}
    rows:
      monthly_amount: timed_curtailments.curtailment_base
    columns:
      monthly_amount:
        label: {ja: 割引の対象となる1か月の金額, en: Month's amount that is discounted}

  lost_hours:
    clause: 42(3)ロ(ハ)
    label: {ja: その金額についての延べ時間数, en: Hours lost at that monthly amount}
    each: curtailment_bases
    unit: h
    value: round(sum(timed_curtailments.corrected_curtailment_time where curtailment_base == monthly_amount), 1 h)

  curtailed_hours:
    clause: 42(3)ロ(ハ)
    label: {ja: 制限または中止の延べ時間数, en: Hours curtailed}
    unit: h
    cases:
      - when: is_split
        reading: curtailment_priced_by_its_day
        value: sum(curtailment_bases.lost_hours)
        other: round(sum(timed_curtailments.corrected_curtailment_time), 1 h)
      - value: sum(curtailment_bases.lost_hours)

  hourly_discount_rate:
    clause: 42(3)ロ(ロ)
    label: {ja: 1時間ごとの割引率, en: Discount for each hour}
    value: 0.2%

  lost_hours_discount:
    clause: 42(3)ロ(ロ)
    label: {ja: 制限・中止割引, en: Curtailment discount}
    each: curtailment_bases
    note:
      ja: 延べ {lost_hours} × {hourly_discount_rate}
      en: "{lost_hours} lost × {hourly_discount_rate}"
    value: monthly_amount * hourly_discount_rate * lost_hours / 1 h

  full_curtailment_discount:
    clause: 42(3)
    label: {ja: 上限を適用する前の割引額, en: Curtailment discount before its cap}
    cases:
      - when: is_split
        reading: curtailment_priced_by_its_day
        value: sum(lost_dates.lost_date_discount) + sum(curtailment_bases.lost_hours_discount)
        other: >-
          sum(lost_dates.lost_date_discount)
          + prorate(sum(curtailment_base * hourly_discount_rate * corrected_curtailment_time / 1 h for timed_curtailments),
          curtailed_hours, sum(timed_curtailments.corrected_curtailment_time))
      - value: sum(lost_dates.lost_date_discount) + sum(curtailment_bases.lost_hours_discount)

  discounted_charge:
    clause: 42(3)
    label: {ja: 割り引かれる料金, en: The period's charge that is discounted}
    by: discounted_line
    cases:
      main: flat_charge + basic_charge - power_factor_discount
      reserve:
        clause: 42(5)
        value: prorated_reserve_charge

  capped_curtailment_discount:
    clause: 42(3)
    label: {ja: 上限の適用後の割引額, en: Curtailment discount within its cap}
    adjusts: full_curtailment_discount
    cases:
      - when: full_curtailment_discount > discounted_charge
        label: {ja: 割引の上限, en: Cap on the discount}
        reading: curtailment_discount_is_capped
        note: {ja: "割引は {discounted_charge} まで", en: "no more than {discounted_charge}"}
        value: discounted_charge
        other: full_curtailment_discount
      - value: full_curtailment_discount

  curtailment_discount:
    clause: 42(3)
    label: {ja: 制限または中止の割引, en: Curtailment discount}
    unit: 円
    cases:
      - when: not given(curtailments) or count(curtailment_events) == 0
        value: 0円
      - when: discounted_charge == 0円
        reading: curtailment_discount_is_capped
        value: 0円
      - when: count(parts) > 1 or billing_days != proration_days
        reading: [curtailment_priced_by_its_day, one_cut_after_discounts]
        value: capped_curtailment_discount
      - reading: one_cut_after_discounts
        value: capped_curtailment_discount

  is_notified_works:
    clause: 42(4)
    label: {ja: 3日前までにお知らせした工事, en: Works notified at least 3 days ahead}
    each: curtailment_events
    value: given(notice_date) and notice_date <= date - 3 days

  is_counted_curtailment:
    clause: 42(4)
    label: {ja: 計算に入れる, en: The event is counted}
    each: curtailment_events
    cases:
      - when: is_notified_works
        reading: earliest_works_left_out
        value: rank(curtailment_events where is_notified_works) > 1
        other: rank(curtailment_events where is_notified_works by minutes descending) > 1
      - value: true

  counted_curtailments:
    clause: 42(4)
    label: {ja: 計算に入れる制限または中止, en: Events that are counted}
    value: curtailment_events where is_counted_curtailment

  reserve_curtailment_discount:
    clause: 42(5)
    label: {ja: 予備の制限・中止割引, en: Reserve curtailment discount}
    unit: 円
    one_line: true
    with:
      discounted_line: reserve
    cases:
      - when: not given(curtailments) or not has_reserve
        value: 0円
      - when: curtailed_hours == 0 h
        note: {ja: "予備線の延べ {curtailed_days}", en: "{curtailed_days} lost on the reserve line"}
        value: curtailment_discount
      - when: curtailed_days == 0 days
        note: {ja: "予備線の延べ {curtailed_hours}", en: "{curtailed_hours} lost on the reserve line"}
        value: curtailment_discount
      - note:
          ja: 予備線の延べ {curtailed_days}と {curtailed_hours}
          en: "{curtailed_days} and {curtailed_hours} lost on the reserve line"
        value: curtailment_discount

readings:
  curtailment_priced_by_its_day:
    clause: 42(3)
    used:
      ja: 割引はその日の契約内容による1月の金額にかけ、時間数は金額ごとに合計して丸める
      en: Each event is priced on the monthly amount under its own day's terms, and hours are rounded for each amount
    why: {ja: ただし書が、制限や中止の日の契約内容によるとしている, en: The proviso prices each event by its day}
    other:
      ja: 時間数を1回だけ丸め、それぞれの金額に時間の比で按分する
      en: The hours are rounded once, and shared among the monthly amounts by time

  limits_weighted_by_hour_only:
    clause: 42(3)
    used:
      ja: 制限時間を修正するのは時間数で割り引く場合だけで、修正時間は負にしない
      en: A partial limit is weighted only where the discount goes by the hour, and never below zero
    why: {ja: 修正の算式はロにだけ置かれている, en: The formulas stand under ロ alone}
    other: {ja: 日数で割り引く場合も修正する, en: It is weighted by the day too}

  curtailment_discount_is_capped:
    clause: 42(3)
    used:
      ja: 割引はその期間の基本料金（定額料金、予備の料金）を上限とし、従量サービスにはない
      en: The discount stops at the period's basic, flat or reserve charge, so an energy-only service gets none
    why: {ja: 上限の定めはないが、割り引く対象はその料金である, en: "No cap is stated, but that charge is what is discounted"}
    other: {ja: こえた分は電力量料金から差し引く, en: It runs on into the energy charge}

  earliest_works_left_out:
    clause: 42(4)
    used:
      ja: お知らせ済みの工事のうち、回線ごとに最初の1回を計算から除く
      en: On each line the earliest of the notified works is the one left out
    why: {ja: どの1回を除くかは定められていない, en: The text does not say which}
    other: {ja: 最も長い1回を除く, en: The longest is left out}

results: [curtailment_discount, reserve_curtailment_discount, curtailed_days, curtailed_hours]
