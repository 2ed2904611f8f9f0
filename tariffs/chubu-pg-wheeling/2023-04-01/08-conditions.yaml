article: {clause: 8, ja: 契約の要件, en: Conditions of a contract}

results:
  - dr_offered_power
  - meets_dr_conditions

no_calculation:
  - clause: 8
    ja: (4)イの 1 kW と 100 kW のほかは、申込みの際に判断する要件
    en: All but the 1 kW and 100 kW of (4)イ are judged on application

readings:
  dr_thresholds_after_rounding:
    clause: 8(4)イ
    used:
      ja: 需要抑制量は需要者ごとに 1 kW 単位に四捨五入してから比べる
      en: Each customer's reduction is rounded to 1 kW before it is tested
    why:
      ja: 6(3)は「その他の電気の電力」の単位も 1 kW としている。
      en: Article 6(3) makes 1 kW the unit of every other figure of power too.
    other:
      ja: 四捨五入せずに比べる
      en: It is tested as it stands

facts:
  dr_customers:
    clause: 8(4)イ(イ)
    label: {ja: 需要抑制に関する計画, en: Reductions planned}
    headers: [需要抑制計画]
    key: customer
    columns:
      customer:
        label: {ja: 需要者, en: Customer}
        headers: [需要家, 需要者名, 需要家名, お客さま名]
        type: text
      reduction:
        clause: 8(4)イ(イ)a
        label: {ja: 需要抑制量, en: Reduction}
        headers: [抑制量, 削減量]
        unit: kW
        min: 0 kW

  meets_other_dr_conditions:
    clause: 8(4)
    label: {ja: 電力のほかの要件を満たす, en: The conditions other than size are met}
    about:
      ja: 指示と管理の体制、契約者との契約、ロからヘの要件。
      en: The means to instruct and manage, the contracts with retailers, and ロ to ヘ.
    type: yes_no
    default: true

rules:
  dr_customer_power:
    clause: 8(4)イ(イ)a
    label: {ja: 需要者の需要抑制量, en: The customer's reduction}
    each: dr_customers
    reading: dr_thresholds_after_rounding
    value: whole_kw(reduction)
    other: reduction

  dr_offered_power:
    clause: 8(4)イ(イ)a
    label: {ja: 要件に数える需要抑制量の合計, en: Total of the reductions that count}
    unit: kW
    value: sum(dr_customers.dr_customer_power where dr_customer_power > 1 kW)

  meets_dr_conditions:
    clause: 8(4)イ(ロ)
    label: {ja: 需要抑制量調整供給契約の要件を満たす, en: Qualifies for a demand-response contract}
    value: dr_offered_power > 100 kW and meets_other_dr_conditions
