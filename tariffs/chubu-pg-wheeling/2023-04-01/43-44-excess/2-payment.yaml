article: {clause: 44(2), ja: 契約超過金の支払い, en: Paying the excess charge}

rules:
  point_excess_from_case:
    clause: 44(2)
    label: {ja: 供給地点ごとの契約超過金, en: Excess charge of each point}
    each: point_bills
    with: case
    value: excess_charge

  is_point_calculated:
    clause: 44(2)
    label: {ja: 料金を供給地点の事実から算定する, en: The point's bill is calculated}
    each: point_bills
    value: given(case)

  contractor_statement:
    clause: 44(2)
    label: {ja: 契約者への請求額（契約超過金を含む）, en: The contractor's statement with excess charges}
    about:
      ja: 契約超過金は日程等別料金と同じ期日に支払うが、19(1)の料金ではなく、近接性評価割引の対象にもならない。
      en: An excess charge falls due with the scheduled charge. It is no part of the charge in 19(1), and takes no proximity discount.
    value: contractor_charge + sum(point_bills.point_excess_from_case where is_point_calculated)

  excess_late_interest:
    clause: 44(2)
    label: {ja: 契約超過金の延滞利息, en: Late interest on an excess charge}
    each: invoices
    value: invoice_before_tax * 10% * (late_days / 365 days)
