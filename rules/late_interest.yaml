# Interest on one invoice that is paid late. Neither the tax nor the renewable levy within it bears any.

uses: [daily_interest]

facts:
  invoiced_amount:
    label: {ja: 請求料金, en: Amount invoiced}
    unit: 円

  invoiced_levy:
    label: {ja: 請求料金のうち賦課金, en: Levy within the invoice}
    unit: 円
    min: 0円

  due_date:
    label: {ja: 支払期日, en: Due date}
    type: date

  payment_date:
    label: {ja: 支払いの履行日, en: Day of payment}
    type: date

rules:
  last_free_day:
    label: {ja: 延滞利息がかからない最後の日, en: Last day to pay without interest}
    value: due_date

  late_days:
    label: {ja: 延滞日数, en: Days late}
    unit: days
    applies: payment_date > due_date and payment_date > last_free_day
    value: payment_date - due_date

  interest_base:
    label: {ja: 延滞利息の対象額, en: Amount that bears interest}
    unit: 円
    value: round_down(invoiced_amount - (tax_within(invoiced_amount) - tax_within(invoiced_levy)) - invoiced_levy, 1円)

  whole_yen:
    label: {ja: 1円未満を切捨て, en: Cut to the yen}
    takes: {amount: 円}
    value: round_down(amount, 1円)

  late_interest:
    label: {ja: 延滞利息, en: Late interest}
    unit: 円
    applies: late_days > 0 days and interest_base > 0円
    value: whole_yen(interest_on(interest_base, late_days))
