# The two formulas of late interest, as functions, for a tariff that applies them to each of several invoices.

uses: [consumption_tax]

rules:
  tax_within:
    label: {ja: 消費税等相当額, en: Tax within an amount}
    note:
      ja: "{amount} に含まれる税"
      en: "within {amount}"
    takes: {amount: 円}
    one_line: true
    value: round_down(amount * consumption_tax_rate / (1 + consumption_tax_rate), 1円)

  yearly_interest_rate:
    label: {ja: 延滞利息の年率, en: Yearly rate of interest}
    value: 10%

  days_in_a_year:
    label: {ja: 1年の日数（閏年も同じ）, en: "Days in a year, leap or not"}
    value: 365 days

  interest_on:
    label: {ja: 延滞利息, en: Late interest}
    takes: {principal: 円, delay: days}
    value: principal * yearly_interest_rate * delay / days_in_a_year
