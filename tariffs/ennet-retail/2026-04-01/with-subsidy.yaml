# The state's subsidy is no part of the terms. It comes off the bill only if a case asks for it.
# Its names have a prefix, which leaves the plain ones free for an overlay with a subsidy of its own.

results: [national_subsidy_discount]

uses:
  - from: state_subsidy
    as: national
    clause: 約款外
    with:
      billing_month: national_subsidy_month
      voltage: voltage
      energy: billed_energy

facts:
  deduct_national_subsidy:
    clause: 約款外
    label: {ja: 国の支援を差し引く, en: Take off the state's subsidy}
    about: {ja: national_subsidy_rate を指定したときも差し引く。, en: Giving national_subsidy_rate asks for it too.}
    type: yes_no
    default: given(national_subsidy_rate)
    routine: true

rules:
  national_subsidy_month:
    clause: 約款外
    label: {ja: 支援の対象となる月, en: Month of the subsidy}
    about:
      ja: 計量日が初日なら、請求該当月をどちらに解釈しても、電気を使用した暦月とする。
      en: For a meter day on the 1st it is the calendar month of the use, under either meaning of the billing month.
    value: month(first(meter_period) - 1 day) + 1 month

  national_subsidy_discount:
    clause: 約款外
    label: {ja: 国の支援による値引き, en: State subsidy}
    unit: 円
    applies: deduct_national_subsidy
    value: national_state_subsidy
