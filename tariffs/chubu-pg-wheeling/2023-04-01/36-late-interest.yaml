article: {clause: 36, ja: 料金その他の支払方法, en: Payment and late interest}

uses:
  - from: daily_interest
    clause: 36

results:
  - late_days
  - invoice_interest
  - late_interest
  - late_interest_receivable

readings:
  interest_cut_by_invoice:
    clause: 36(1)ハ
    used:
      ja: 延滞利息は支払いの日まで数え、請求ごとに円未満を切り捨てる
      en: Interest runs through the day of payment and is cut to yen for each invoice
    why:
      ja: 延滞利息は料金ごとに生じる金額で、6(6)はその合計金額を切り捨てる。料金に含まれる税も円未満を切り捨ててから引く。
      en: Interest arises on each charge, and 6(6) cuts such a total. The tax inside the charge is also cut to yen before it is taken off.
    other:
      ja: すべての請求の合計を切り捨てる
      en: Only the sum over all invoices is cut

facts:
  paying_party:
    clause: 36
    label: {ja: 当社と契約する者, en: The party that contracts with the grid}
    headers: [支払者]
    about:
      ja: 36と37のどの項を引くかを決める。この版ではどの項も同じ数値である。
      en: Picks the paragraph of Articles 36 and 37. In this version all have the same figures.
    choices:
      contractor: {ja: 契約者, en: Contractor}
      generator: {ja: 発電契約者, en: Generator}
      aggregator: {ja: 需要抑制契約者, en: Demand-response aggregator, words: [アグリゲーター]}
    default: contractor
    routine: true

rules:
  late_days:
    clause: 36(1)ハ
    label: {ja: 延滞日数, en: Days late}
    each: invoices
    unit: days
    value: max(0 days, paid_on - due_date)

  invoice_before_tax:
    clause: 36(1)ハ
    label: {ja: 消費税等相当額を差し引いた金額, en: Amount before tax}
    each: invoices
    value: amount - round_down(amount * consumption_tax_rate / (1 + consumption_tax_rate), 1円)

  invoice_exact_interest:
    clause: 36
    label: {ja: 延滞利息, en: Late interest}
    each: invoices
    cases:
      - when: late_days == 0 days
        value: 0円
      - when: kind == surplus
        clause: 36(4)ハ
        value: invoice_before_tax * yearly_interest_rate * (late_days / days_in_a_year)
      - when: kind == excess
        clause: 44(2)
        value: excess_late_interest
      - by: paying_party
        cases:
          contractor:
            clause: 36(1)ハ
            value: invoice_before_tax * yearly_interest_rate * (late_days / days_in_a_year)
          generator:
            clause: 36(2)ハ
            value: invoice_before_tax * yearly_interest_rate * (late_days / days_in_a_year)
          aggregator:
            clause: 36(3)ハ
            value: invoice_before_tax * yearly_interest_rate * (late_days / days_in_a_year)

  invoice_interest:
    clause: 36
    label: {ja: 請求ごとの延滞利息, en: Late interest on the invoice}
    each: invoices
    reading: interest_cut_by_invoice
    value: whole_yen(invoice_exact_interest)
    other: invoice_exact_interest

  late_interest:
    clause: 36
    label: {ja: 当社が申し受ける延滞利息, en: Late interest owed to the grid}
    reading: interest_cut_by_invoice
    value: sum(invoices.invoice_interest where kind != surplus)
    other: whole_yen(sum(invoices.invoice_interest where kind != surplus))

  late_interest_receivable:
    clause: 36(4)ハ
    label: {ja: 当社が支払う延滞利息, en: Late interest owed by the grid}
    reading: interest_cut_by_invoice
    value: sum(invoices.invoice_interest where kind == surplus)
    other: whole_yen(sum(invoices.invoice_interest where kind == surplus))
