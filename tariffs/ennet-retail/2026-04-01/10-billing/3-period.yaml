article: {clause: 10(3), ja: 算定期間と日割計算, en: The billing period and proration}

results: [billing_month, billed_days, month_days, basic_charge, reserve_basic_charge, backup_basic_charge]

uses:
  - from: proration
    clause: 10(4)
    with:
      period: period
      change_days: changes_in_period.date
    names:
      day:
        clause: 10(3)ロ
        label: {ja: 契約電力をみる日, en: Day whose contract power applies}
      parts:
        label: {ja: 契約電力が同じ期間, en: Stretches of one contract power}
      billed_days:
        clause: 10(4)イ

facts:
  period:
    clause: 10(3)
    label: {ja: 算定期間, en: Days supplied}
    headers: [使用期間, ご使用期間, 請求期間, 料金算定期間]
    about:
      ja: 計量日から次の計量日の前日まで。初日が1日ならその月分、それ以外は翌月分の料金になる。
      en: From one meter day to the eve of the next. It is that month's bill if it opens on the first, and otherwise the next month's.
    type: period
    max: 62 days
    usual: {max: 45 days}

  meter_period:
    clause: 10(3)
    label: {ja: 1か月とする期間, en: Meter month}
    headers: [「1月」]
    about:
      ja: 約款の「1月」。計量日から次の計量日の前日まで。月の途中で供給が始まるか終わるときに指定する。
      en: From one meter day to the eve of the next. Give it when supply starts or ends between them.
    type: period
    default: period
    routine: true
    require: first(meter_period) <= first(period) and last(period) <= last(meter_period)
    because:
      ja: "算定期間 {period} を含む期間です"
      en: "It must hold the days supplied, {period}"
    usual: {max: 45 days}

  contract_changes:
    clause: 10(3)ロ
    label: {ja: 契約電力の変更, en: Changes of contract power}
    headers: [契約変更]
    about: {ja: 算定期間の中の変更だけを読む。, en: Only those dated within the period are read.}
    default: []
    routine: true
    key: date
    columns:
      date:
        label: {ja: 変更日, en: First day of the new power}
        headers: [日付, 変更年月日, 適用日, 適用開始日]
        type: date
      contract_power:
        label: {ja: 変更後の契約電力, en: New contract power}
        headers: [契約電力, 新契約電力]
        unit: kW
        require: can_be_negotiated(contract_power)
        because:
          ja: "協議制の契約電力は 0 より大きく、高圧では {least_negotiated_power} 以上です"
          en: "A negotiated contract power is above zero, and at high voltage at least {least_negotiated_power}"

rules:
  opens_on_the_first:
    clause: 10(3)
    label: {ja: 計量日が月の初日, en: The meter day is the 1st}
    value: day_number(first(meter_period)) == 1

  spans_two_months:
    clause: 10(3)
    label: {ja: 1か月とするには長すぎる, en: Too long for one meter month}
    value: last(meter_period) + 1 day >= first(meter_period) + 2 months

  billing_month:
    clause: 10(3)
    label: {ja: 請求該当月, en: Billing month}
    cases:
      - when: opens_on_the_first
        reading: month_of_the_bill
        value: month(first(meter_period))
        other: month(first(meter_period)) + 1 month
      - value: month(first(meter_period)) + 1 month

  changes_in_period:
    clause: 10(3)ロ
    label: {ja: 算定期間中の契約電力の変更, en: Changes within the period}
    value: contract_changes where date in period

  month_days:
    clause: 10(4)イ
    label: {ja: 1か月の日数, en: Days in the meter month}
    unit: days
    checks:
      - when: given(meter_period) and spans_two_months
        refuse: meter_period
        because:
          ja: 2か月以上あります。「1月」は計量日から次の計量日の前日までです
          en: It spans two months or more, but a meter month ends on the eve of the next meter day
      - when: spans_two_months
        refuse: period
        because:
          ja: 2か月以上あります。基本料金は「1月」ごとにかかるので、計量日で区切って計算します
          en: It spans two months or more. The basic charge is monthly, so bill each meter month on its own
    value: length(meter_period)

  is_prorated:
    clause: 10(4)
    label: {ja: 日割計算をする月, en: The month is prorated}
    value: count(changes_in_period) > 0 or period != meter_period

  basic_charge:
    clause: 10(4)イ
    label: {ja: 基本料金, en: Basic charge}
    unit: 円
    cases:
      - when: is_prorated
        label: {ja: 日割計算後の基本料金, en: Prorated basic charge}
        value: sum(to_sen(prorate(monthly_basic_charge, length(part), month_days)) for parts)
      - value: sum(to_sen(prorate(monthly_basic_charge, length(part), month_days)) for parts)

  reserve_basic_charge:
    clause: 10(4)イ
    label: {ja: 予備電力 基本料金, en: Reserve basic charge}
    unit: 円
    applies: reserve_supply
    cases:
      - when: is_prorated
        label: {ja: 予備電力 日割計算後の基本料金, en: Prorated reserve basic charge}
        value: sum(to_sen(prorate(monthly_reserve_charge, length(part), month_days)) for parts)
      - value: sum(to_sen(prorate(monthly_reserve_charge, length(part), month_days)) for parts)

  backup_basic_charge:
    clause: 10(4)イ
    label: {ja: 自家発補給 基本料金, en: Backup basic charge}
    unit: 円
    applies: backup_supply != none
    cases:
      - when: is_prorated
        label: {ja: 自家発補給 日割計算後の基本料金, en: Prorated backup basic charge}
        value: sum(to_sen(prorate(monthly_backup_charge, length(part), month_days)) for parts)
      - value: sum(to_sen(prorate(monthly_backup_charge, length(part), month_days)) for parts)

readings:
  one_peak_a_month:
    clause: 10(4)
    used:
      ja: 契約電力の変更で基本料金は日割にするが、超過は月の最大の契約電力で判定する
      en: A change of contract prorates the basic charges, but excess is judged on the month's largest contract
    why:
      ja: 最大需要電力は月に一つなので、第8条と第9条は最大の契約電力を使い、契約超過金は日割にしない。三つの基本料金は期間ごとに丸める。停止と再開は別々の算定期間とする
      en: A month has one peak, so Articles 8 and 9 take the largest contract and excess is not prorated. All three basic charges are rounded for each part. A stop and a restart are two periods
    other:
      ja: 常時供給電力の最大需要電力を期間ごとに30分値から求めてその期間の契約電力と比べ、最も大きい超過に契約超過金をかける
      en: Each part's own peak of regular supply, from the half-hours, is set against its own contract, and the largest excess is charged

  month_of_the_bill:
    clause: 10(3)
    used: {ja: 計量日が1日なら、その日に始まる月を請求該当月とする, en: A meter month that opens on the 1st is that same month's bill}
    why:
      ja: ほかの計量日では翌月分となるが、附則は初日の計量日を前月の計量日として扱っている。賦課金の年度は5月分から4月分までとなる
      en: Any other opens the next month's bill, but the riders treat the 1st as the month before's meter day. A levy year runs from the May bill to the April bill
    other: {ja: 翌月を請求該当月とする（4月1日から30日までなら5月分）, en: "It is the next month's bill, so 1 to 30 April is the May bill"}

no_calculation:
  - clause: 10(4)ロ
    ja: 電力量による料金は算定期間の使用電力量で求めるので、日割は要らない
    en: Charges on energy take the period's own energy, so they need no proration
