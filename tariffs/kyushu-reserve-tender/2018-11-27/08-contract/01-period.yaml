article: {clause: 8(1), ja: 契約期間, en: The contract's period}

facts:
  first_month:
    clause: 8(1)
    label: {ja: 契約期間の初月, en: First month of the contract}
    type: month
    default: month(first(standard_period))
    min: month(first(standard_period))
    max: last_month
    because:
      ja: 契約は {standard_period} の間に始まります
      en: A contract starts within {standard_period}

  period:
    clause: 8(2)
    label: {ja: 対象月, en: Month settled}
    type: period
    require: >-
      first(period) == first(month(first(period))) and last(period) == last(month(first(period)))
      and first(period) in contract_period
      and has_valid_terms and (not given(contract_price) or contract_price > 0円)
    because:
      ja: 対象月は、契約期間（{contract_period}）内の1か月の初日から末日までです
      en: The period is one whole calendar month of the contract ({contract_period})

rules:
  standard_period:
    clause: 8(1)
    label: {ja: 原則の契約期間, en: Usual period of a contract}
    value: 2019-04-01 to 2020-03-31

  last_month:
    clause: 8(1)
    label: {ja: 契約期間の最終月, en: Last month of the contract}
    value: month(last(standard_period))

  contract_period:
    clause: 8(1)
    label: {ja: 契約期間, en: Period of the contract}
    value: first(first_month) to last(standard_period)

  contract_months:
    clause: 8(1)
    label: {ja: 契約期間の各月, en: Months of the contract}
    rows:
      contract_month: first_month to last_month
    columns:
      contract_month:
        label: {ja: 年月, en: Month}

  settled_month:
    clause: 8(2)
    label: {ja: 精算する月, en: Calendar month settled}
    value: month(first(period))
