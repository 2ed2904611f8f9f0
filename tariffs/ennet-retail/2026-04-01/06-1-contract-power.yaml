article: {clause: 6(1), ja: 常時供給電力の契約電力, en: Contract power of the regular supply}

results: [billed_contract_power]

uses:
  - from: demand_ratchet
    clause: 6(1)ロ
    with:
      billing_month: billing_month
      max_demand: billed_max_demand
      demand_history: demand_history
      whole_kw: whole_kw
      demand_based_power: demand_based_power
    names:
      first_supply_month:
        clause: 6(1)ロ(a)
        about:
          ja: 新設の需要場所と低圧からの切替えに限って指定する。他社からの切替えでは指定しない。
          en: Only for a new site or one up from low voltage, not for a change of retailer.
      supplied_months:
        clause: 6(1)ロ(a)
      equipment_reduction_month:
        clause: 6(1)ロ(b)
      reduced_contract_power:
        clause: 6(1)ロ(b)
      is_after_reduction:
        clause: 6(1)ロ(b)

facts:
  contract_type:
    clause: 6(1)
    label: {ja: 契約電力の決め方, en: How contract power is set}
    headers: [契約決定方法, 契約電力決定方法]
    about:
      ja: 原則として、高圧で 500 kW 未満なら実量制、それ以外は協議制。
      en: As a rule, demand-based at high voltage under 500 kW, and otherwise negotiated.
    choices:
      negotiated: {ja: 協議制, en: Negotiated, words: [協議契約]}
      demand_based: {ja: 実量制, en: Demand-based, words: [デマンド制, 実量契約]}
    require: contract_type == negotiated or voltage == high
    because: {ja: 特別高圧の契約電力は協議で定めます, en: At extra-high voltage contract power is negotiated}

  contract_power:
    clause: 6(1)イ
    label: {ja: 契約電力, en: Contract power}
    about: {ja: 算定期間の初日の値。, en: As it stands on the first day of the period.}
    unit: kW
    require: can_be_negotiated(contract_power) or (given(contract_type) and contract_type == demand_based and contract_power > 0 kW)
    because:
      ja: "協議制の契約電力は 0 より大きく、高圧では {least_negotiated_power} 以上です"
      en: "A negotiated contract power is above zero, and at high voltage at least {least_negotiated_power}"
    usual:
      max: 100,000 kW
      require: not given(max_demand) or max_demand <= 3 * (largest_agreed_power + (backup_contract_power otherwise 0 kW)) + 10 kW
      because:
        ja: "最大需要電力 {max_demand} の3分の1に届きません"
        en: "It is under a third of the maximum demand, {max_demand}"

  demand_history:
    clause: 6(1)ロ
    label: {ja: 前11か月の最大需要電力, en: Maximum demand of earlier months}
    headers: [デマンド履歴, 最大需要電力の履歴]
    about:
      ja: 請求該当月の前の11か月について、1か月1行。10月分なら前年11月分から9月分まで。供給開始から1年以内なら、供給開始の月も指定する。
      en: A row for each of the 11 billing months before this one, so November to September for October's bill. In the first year of supply, give its first month too.
    key: month
    columns:
      month:
        label: {ja: 請求該当月, en: Billing month}
        headers: [月, 年月, 対象月, 対象年月, 請求月, 請求年月, 月分]
        type: month
      max_demand:
        label: {ja: 常時供給電力の最大需要電力, en: Maximum demand of the regular supply as billed}
        headers: [最大需要電力, 最大電力, 最大デマンド, デマンド, デマンド値]
        unit: kW
        min: 0 kW
        usual:
          require: voltage != high or max_demand <= 6,000 kW
          because:
            ja: "{month} の値は、高圧には大きすぎます。エラーコードかもしれません"
            en: "In {month}, it is too high for high voltage. It may be an error code"

rules:
  least_negotiated_power:
    clause: 6(1)イ
    label: {ja: 高圧で協議制となる契約電力, en: Least negotiated power at high voltage}
    value: 500 kW

  can_be_negotiated:
    clause: 6(1)イ
    label: {ja: 協議制にできる契約電力, en: The power may be negotiated}
    takes: {power: kW}
    value: whole_kw(power) >= least_negotiated_power or (voltage == extra_high and whole_kw(power) > 0 kW)

  agreed_power:
    clause: 6(1)イ
    label: {ja: 協議による契約電力, en: Negotiated contract power}
    value: whole_kw(last(changes_in_period.contract_power where date <= day) otherwise contract_power)

  largest_agreed_power:
    clause: 6(1)イ
    label: {ja: 算定期間中の最大の契約電力, en: Largest negotiated power of the period}
    cases:
      - when: count(changes_in_period) > 0
        reading: one_peak_a_month
        value: max(agreed_power for parts)
      - value: agreed_power

  demand_based_power:
    clause: 6(1)ロ
    label: {ja: 実量制の契約電力, en: Demand-based contract power}
    cases:
      - when: is_after_reduction
        clause: 6(1)ロ(b)
        reading: demand_rule_goes_on
        value: max(whole_kw(reduced_contract_power), billed_max_demand, earlier_demand, least_contract_power)
      - when: max(billed_max_demand, earlier_demand) >= least_negotiated_power
        reading: demand_rule_goes_on
        value: max(billed_max_demand, earlier_demand)
      - value: max(billed_max_demand, earlier_demand, least_contract_power)

  power_on_day:
    clause: 6(1)
    label: {ja: 契約電力, en: Contract power}
    by: contract_type
    cases:
      negotiated: agreed_power
      demand_based: billed_contract_power

  billed_contract_power:
    clause: 6(1)
    label: {ja: 常時供給電力の契約電力, en: Contract power billed}
    unit: kW
    by: contract_type
    cases:
      negotiated: largest_agreed_power
      demand_based:
        - when: count(changes_in_period) > 0
          refuse: contract_changes
          because: {ja: 月の途中で契約電力を変更できるのは協議制だけです, en: Only a negotiated contract power changes during a month}
        - value: demand_based_power

readings:
  demand_rule_goes_on:
    clause: 6(1)ロ
    used:
      ja: 実量制は 500 kW に達しても協議まで続き、設備減少の協議値はその月から12か月有効とする
      en: The demand rule runs on past 500 kW until a figure is agreed, and an agreed reduction lasts twelve months
    why:
      ja: 協議の結果がなければ、ほかに使える値がない。12か月には減少した月を含める
      en: Until then there is no other figure. The twelve include the month of the reduction
    other: {ja: 500 kW に達した月から協議制とする, en: The contract is negotiated from the month that reaches 500 kW}
    unwritten:
      ja: 協議で決まるはずの契約電力が必要だが、実量制の契約にはその値がない。値が決まれば、協議制として計算できる
      en: It needs the contract power that would be agreed, which a demand-based contract does not have. Once there is a figure, the month can be billed as negotiated
