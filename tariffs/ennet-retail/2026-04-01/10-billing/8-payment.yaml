article: {clause: "10", ja: 支払条件, en: Payment}

results:
  - obligation_date
  - invoice_deadline
  - due_date
  - extended_due_date
  - late_days
  - interest_base
  - late_interest
  - overpayment
  - objection_deadline
  - reply_deadline

uses:
  - from: late_interest
    clause: 10(9)
    with:
      invoiced_amount: invoiced_amount
      due_date: due_date
      last_free_day: last_free_day
      payment_date: payment_date
      tax_within: tax_within
      whole_yen: whole_yen
    names:
      invoiced_levy:
        default: renewable_levy
      late_days:
        reading: late_interest_steps

facts:
  late_reading_date:
    clause: 10(1)ロ
    label: {ja: 終了日以後に計量値を確認した日, en: Day of a reading taken after the contract ended}
    type: date
    above: last(period)
    because: {ja: 算定期間が終わった後の日です, en: It comes after the last day supplied}

  payment_method:
    clause: 10(5)
    label: {ja: 支払方法, en: Way of paying}
    headers: [支払い方法, お支払い方法]
    choices:
      direct_debit: {ja: 口座振替, en: Direct debit, words: [口座引落, 口座引き落とし, 引き落とし, 引落]}
      bank_transfer: {ja: 払込み, en: Bank transfer, words: [振込, 振込み, 振り込み, 銀行振込]}
      credit_card: {ja: クレジットカード, en: Credit card, words: [カード, クレカ]}

  meter_data_date:
    clause: 10(6)
    label: {ja: 計量データの受領日, en: Day the meter data arrived}
    type: date

  debit_date:
    clause: 10(8)
    label: {ja: 振替日, en: Day of the debit}
    type: date

  payment_date:
    clause: 10(9)
    label: {ja: 支払いの履行日, en: Day of payment}
    type: date
    usual:
      require: payment_date <= due_date + 3 years and payment_date >= due_date - 6 months
      because:
        ja: "支払期日 {due_date} から離れています。年の誤りかもしれません"
        en: "It is far from the due date, {due_date}. The year may be mistyped"

  invoiced_amount:
    clause: 10(9)
    label: {ja: 請求料金, en: Amount invoiced}
    unit: 円
    default: retail_bill
    usual: {min: 0円}

  amount_paid:
    clause: 10(10)
    label: {ja: 支払額, en: Amount paid}
    unit: 円
    usual: {min: 0円}

  invoice_received_date:
    clause: 10(11)
    label: {ja: 請求書の受領日, en: Day the invoice arrived}
    type: date

  objection_date:
    clause: 10(11)
    label: {ja: 異議申立ての受領日, en: Day the objection arrived}
    type: date

  agreed_due_date:
    clause: 10(11)
    label: {ja: 取り決めた期日, en: Agreed due date}
    about: {ja: 異議申立ての後や、工事費負担金について定めた期日。, en: Set after an objection or for construction costs.}
    type: date

rules:
  obligation_date:
    clause: 10(1)
    label: {ja: 支払義務発生日, en: Day the duty to pay arises}
    cases:
      - when: given(late_reading_date)
        clause: 10(1)ロ
        value: late_reading_date
      - reading: counting_days
        value: last(period) + 1 day

  invoice_deadline:
    clause: 10(6)
    label: {ja: 請求書の送付期限, en: Last day to send the invoice}
    reading: counting_days
    value: last(meter_data_date until meter_data_date + 15 days)

  due_date:
    clause: 10(8)
    label: {ja: 支払期日, en: Due date}
    reading: dates_that_move
    cases:
      - when: given(agreed_due_date)
        clause: 10(11)
        value: agreed_due_date
        other: bank_day_from(agreed_due_date)
      - by: payment_method
        cases:
          direct_debit:
            value: debit_date
            other: bank_day_from(debit_date)
          bank_transfer: bank_day_from(last(billing_month + 1 month))
          credit_card:
            value: nth(27, billing_month + 1 month)
            other: bank_day_from(nth(27, billing_month + 1 month))

  extended_due_date:
    clause: 10(8)ただし書
    label: {ja: 延長支払期日, en: Extended due date}
    by: payment_method
    cases:
      direct_debit, credit_card: bank_day_from(due_date + 15 days)
      bank_transfer:
        refuse: payment_method
        because: {ja: 延長支払期日があるのは口座振替とクレジットカードだけです, en: Only a debit or a card has an extended date}

  last_free_day:
    clause: 10(9)
    label: {ja: 延滞利息がかからない最後の日, en: Last day to pay without interest}
    by: payment_method
    cases:
      direct_debit, credit_card: extended_due_date
      bank_transfer: due_date

  tax_within:
    clause: 10(9)
    label: {ja: 消費税等相当額, en: Tax within an amount}
    note:
      ja: "{amount} に含まれる税"
      en: "within {amount}"
    takes: {amount: 円}
    reading: late_interest_steps
    one_line: true
    value: round(amount * consumption_tax_rate / (1 + consumption_tax_rate), 1銭)
    other: round_down(amount * consumption_tax_rate / (1 + consumption_tax_rate), 1円)

  overpayment:
    clause: 10(10)
    label: {ja: 支払い過剰額, en: Overpayment}
    about: {ja: 不足のときは負の値。, en: Negative if the payment fell short.}
    unit: 円
    value: amount_paid - invoiced_amount

  objection_deadline:
    clause: 10(11)
    label: {ja: 異議申立ての期限, en: Last day to object}
    reading: counting_days
    value: invoice_received_date + 10 days

  reply_deadline:
    clause: 10(11)
    label: {ja: 回答の期限, en: Last day to reply}
    reading: counting_days
    value: objection_date + 10 days

readings:
  dates_that_move:
    clause: 10(8)
    used:
      ja: 休業日で繰り下げるのは、払込みの支払期日と延長支払期日だけとする
      en: Only a transfer's due date and the extended date move off a bank holiday
    why:
      ja: カードの27日、振替日、取り決めた期日には繰下げの定めがない。取り決めた期日は、どの計算でも支払期日に代わる。休業日は土日、祝日と12月31日から1月3日までとする
      en: Nothing moves a card's 27th, a debit date or an agreed date, which replaces the due date everywhere. Banks close on weekends, national holidays and 31 December to 3 January
    other: {ja: どの支払期日も休業日なら翌営業日に繰り下げる, en: Every due date moves off a bank holiday}

  late_interest_steps:
    clause: 10(9)
    used:
      ja: 利息は支払期日の翌日から支払日までとし、二つの税額は銭まで求める
      en: Interest runs from the day after the due date through the day of payment, and both taxes are kept to the sen
    why:
      ja: 振替とカードは延長支払期日までは利息がなく、過ぎれば支払期日にさかのぼる。税額は途中の計算で、円に切り捨てるのは対象額と利息である
      en: A debit or card bears none up to the extended date, and after it counts from the due date. The taxes are steps on the way; the base and the interest are cut to the yen
    other: {ja: 税額をそれぞれ円に切り捨てる, en: Each tax is cut to the yen}

  counting_days:
    clause: "10"
    used:
      ja: 日数は翌日から数え、「N日経過」は N + 1 日目からとする
      en: Days count from the next day, and N days have passed only on day N + 1
    why:
      ja: 初日を含めるのは「起算して」とある 10(6) だけである。支払義務は算定期間の翌日に生じ、14(4) の期限は予定日の15日前とする
      en: Only 10(6) says to count the first day. The duty to pay arises the day after the period, and the deadline of 14(4) is the date less 15 days
    other: {ja: N 日目で足りるとする, en: Day N is enough}

no_calculation:
  - clause: 10(1)ハ
    ja: 工事費負担金などの支払義務は通知の日に生じる
    en: Other debts arise on the day of their notice
  - clause: 10(5)
    ja: 支払方法の種類
    en: The ways to pay
  - clause: 10(7)
    ja: 債権回収の委託
    en: Collection by an agency
