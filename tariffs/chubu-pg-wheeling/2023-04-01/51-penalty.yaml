article: {clause: 51, ja: 違約金, en: Penalty for evasion}

results:
  - evaded_amount
  - evasion_penalty

facts:
  evasion:
    clause: 51(2)
    label: {ja: 不正に使用した各月の料金, en: Charges for the months of misuse}
    headers: [不正使用]
    key: month
    columns:
      month:
        label: {ja: 月, en: Month}
        headers: [年月, 対象月, 対象年月, 請求月, 請求年月, 月分]
        type: month
      proper_charge:
        label: {ja: 約款どおりの金額, en: Proper charge}
        headers: [正規の金額, 正規料金]
        unit: 円
        min: 0円
      billed_charge:
        label: {ja: 不正な使用方法による金額, en: Charge as billed}
        headers: [請求済み金額, 請求額]
        unit: 円
        min: 0円

  evasion_period_known:
    clause: 51(3)
    label: {ja: 不正に使用した期間を確認できる, en: The length of the misuse is known}
    type: yes_no
    default: true

rules:
  evasion_tripled:
    clause: 51(1)
    label: {ja: 違約金, en: Penalty}
    value: evaded_amount * 3

  evasion_penalty:
    clause: 51(1)
    label: {ja: 違約金, en: Penalty for evasion}
    value: whole_yen(evasion_tripled)

  evaded_amount:
    clause: 51(2)
    label: {ja: 免れた金額, en: Amount evaded}
    checks:
      - when: count(evasion) > evasion_months_presumed and not evasion_period_known
        refuse: evasion
        because:
          ja: 期間を確認できないときは {evasion_months_presumed} か月分までですが、{count(evasion)} か月分あります
          en: A misuse of unknown length counts for {evasion_months_presumed} months at most, and {count(evasion)} are given
    value: max(0円, sum(proper_charge - billed_charge for evasion))

  evasion_months_presumed:
    clause: 51(3)
    label: {ja: 期間を確認できないときの月数の上限, en: Most months counted when the length is unknown}
    value: 6
