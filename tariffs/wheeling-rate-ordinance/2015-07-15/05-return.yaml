article: {clause: 5, ja: 事業報酬の算定, en: The allowed return}

facts:
  assets:
    clause: 5(3)
    label: {ja: レートベースの資産, en: Assets in the rate base}
    headers: [レートベース]
    about:
      ja: 部門などの列は、その行の報酬をどこに整理するかを示す。
      en: The department, service and environmental columns place the row's return.
    columns:
      asset:
        label: {ja: 資産の種類, en: Kind of asset}
        headers: [資産, 種類, 資産区分]
        choices:
          fixed_assets: {ja: 特定固定資産, en: Fixed assets, words: [固定資産]}
          under_construction: {ja: 建設中の資産, en: Assets under construction, words: [建設仮勘定]}
          investment: {ja: 特定投資, en: Specified investment}
          deferred: {ja: 繰延償却資産, en: Deferred assets}
      amount:
        label: {ja: 各年度の平均帳簿価額の合計, en: "Yearly average book values, summed"}
        headers: [金額, 帳簿価額, 簿価]
        unit: 円
        usual: {min: 0円}
      deductions:
        clause: 5(3)二
        label: {ja: 建設中利子・工事費負担金相当額, en: Interest and contributions}
        headers: [控除額]
        unit: 円
        default: 0円
        routine: true
        min: 0円
      interconnection:
        clause: 6(3)
        label: {ja: 連系設備・関連周辺設備, en: Interconnection facility}
        headers: [連系設備]
        type: yes_no
        default: false
        routine: true
      department:
        clause: 8(2)ただし書
        label: {ja: 部門, en: Department}
        headers: [部門名, 部門区分]
        type: departments
        default: general
        routine: true
      service:
        clause: 9(1)
        label: {ja: 直課先, en: Service charged directly}
        headers: [直課, 直課区分]
        type: services
        default: shared
        routine: true
        require: service == shared or is_service_of(department, service)
        because: {ja: "{service}は{department}の区分ではありません", en: "{service} is not a service of {department}"}
        every_row: true
      environmental:
        clause: 11(1)一
        label: {ja: ばい煙処理施設, en: Smoke treatment facility}
        headers: [環境対策]
        type: yes_no
        default: false
        routine: true
        require: not environmental or department in generation_departments
        because: {ja: 環境対策費があるのは発電部門だけです, en: Only a generation department has smoke treatment costs}
        every_row: true

  retirement_provision_increase:
    clause: 5(3)四
    label: {ja: 退職給与金のうちの引当金純増額, en: Net increase in the retirement provision}
    unit: 円
    default: 0円
    routine: true

  emission_credit_amortisation:
    clause: 5(3)四
    label: {ja: 排出クレジット償却額, en: Amortisation of emission credits}
    unit: 円
    default: 0円
    routine: true
    min: 0円

  bad_debt_provision_increase:
    clause: 5(3)四
    label: {ja: 貸倒損のうちの引当金純増額, en: Net increase in the bad debt provision}
    unit: 円
    default: 0円
    routine: true

  lease_depreciation:
    clause: 5(3)四
    label: {ja: リース資産等の減価償却費, en: Depreciation of leases and retirement obligations}
    unit: 円
    default: 0円
    routine: true
    min: 0円

  disposal_loss:
    clause: 5(3)四
    label: {ja: 固定資産除却費のうちの除却損, en: Loss on disposal}
    unit: 円
    default: 0円
    routine: true
    usual: {min: 0円}

  stores_issued:
    clause: 5(3)四
    label: {ja: 貯蔵品の年間払出額の合計, en: "Stores issued, summed over the years"}
    unit: 円
    default: 0円
    min: 0円

  stated_operating_capital:
    clause: 5(3)四
    label: {ja: 営業資本（申請値）, en: Operating capital as stated}
    unit: 円
    usual: {min: 0円}

  stated_stores:
    clause: 5(3)四
    label: {ja: 貯蔵品（申請値）, en: Stores as stated}
    unit: 円
    min: 0円

  stated_return_rate:
    clause: 5(4)
    label: {ja: 報酬率（申請値）, en: Rate of return as stated}
    unit: "%"
    min: 0.2%
    max: 100%
    or_zero: true
    usual: {max: 10%}

  industry_roe:
    clause: 5(4)一
    label: {ja: 全産業の自己資本利益率, en: Return on equity in all other industries}
    unit: "%"
    max: 100%
    usual:
      max: 30%
      require: industry_roe <= 0% or industry_roe >= 0.2%
      because:
        ja: "8% は 0.08 ではなく 8 と書きます"
        en: "A return of 8% is written 8, and not 0.08"

  bond_yield:
    clause: 5(4)一
    label: {ja: 公社債利回り, en: Yield on public bonds}
    unit: "%"
    max: 100%
    usual: {min: 0.1%, max: 15%}

  proposed_equity_rate:
    clause: 5(4)一
    label: {ja: 事業者が示す自己資本報酬率, en: Equity rate that the filer proposes}
    unit: "%"
    min: 0.2%
    max: 100%
    or_zero: true
    usual: {max: 20%}

  recent_bond_yield:
    clause: 5(4)二
    label: {ja: 直近の公社債利回り, en: Recent yield on public bonds}
    unit: "%"
    max: 100%
    usual: {min: 0.1%, max: 15%}

  utility_debts:
    clause: 5(4)二
    label: {ja: 一般電気事業者の有利子負債, en: The utilities' interest-bearing debt}
    headers: [有利子負債]
    columns:
      utility:
        label: {ja: 事業者, en: Utility}
        headers: [事業者名, 会社, 会社名, 電力会社]
        type: text
      debt:
        label: {ja: 有利子負債額, en: Debt}
        headers: [有利子負債, 負債額]
        unit: 円
        min: 0円
      interest_rate:
        label: {ja: 利子率, en: Interest rate}
        headers: [金利, 利率, 平均利子率]
        unit: "%"
        max: 100%
        usual: {min: 0.1%, max: 15%}
      period_bond_yield:
        label: {ja: 同じ期間の公社債利回り, en: Bond yield in the same period}
        headers: [公社債利回り]
        unit: "%"
        max: 100%
        usual: {min: 0.1%, max: 15%}

rules:
  allowed_return:
    clause: 5(2)
    label: {ja: 電気事業報酬, en: Allowed return}
    value: sum(assets.asset_return) + working_capital_return

  asset_return:
    clause: 5(2)
    label: {ja: 電気事業報酬（資産）, en: Return on assets}
    each: assets
    value: asset_base * return_rate

  working_capital_return:
    clause: 5(2)
    label: {ja: 電気事業報酬（運転資本）, en: Return on working capital}
    value: working_capital * return_rate

  rate_base:
    clause: 5(2)
    label: {ja: レートベース, en: Rate base}
    value: sum(assets.asset_base) + working_capital

  asset_base:
    clause: 5(3)
    label: {ja: レートベースに入る額, en: Amount in the rate base}
    each: assets
    one_line: true
    checks:
      - when: asset != under_construction and deductions != 0円
        refuse: assets
        because: {ja: deductions を書けるのは建設中の資産だけです, en: Only assets under construction have deductions}
    by: asset
    cases:
      fixed_assets:
        clause: 5(3)一
        label: {ja: 特定固定資産, en: Fixed assets}
        value: amount
      under_construction:
        clause: 5(3)二
        label: {ja: 建設中の資産, en: Assets under construction}
        value: (amount - deductions) * 50%
      investment:
        clause: 5(3)三
        label: {ja: 特定投資, en: Specified investment}
        value: amount
      deferred:
        clause: 5(3)五
        label: {ja: 繰延償却資産, en: Deferred assets}
        value: amount

  non_cash_items:
    clause: 5(3)四
    label: {ja: 全額を控除する項目, en: Items deducted in full}
    type: list of cost_items
    value: [property_tax, other_taxes, depreciation, development_amortisation, share_issue_amortisation,
      bond_issue_amortisation, income_tax]

  non_cash_cost:
    clause: 5(3)四
    label: {ja: 営業費のうち控除するもの, en: Operating cost that needs no capital}
    value: >-
      sum(cost_amount for costs where item in non_cash_items) - lease_depreciation + retirement_provision_increase
      + emission_credit_amortisation + bad_debt_provision_increase + disposal_loss + development_tax
      + enterprise_tax

  operating_capital:
    clause: 5(3)四
    label: {ja: 営業資本, en: Operating capital}
    cases:
      - when: given(stated_operating_capital)
        value: stated_operating_capital
      - reading: revenue_lowers_operating_capital
        value: (operating_cost - non_cash_cost - deducted_revenue) * 1.5 / 12
        other: (operating_cost - non_cash_cost + deducted_revenue) * 1.5 / 12

  stores:
    clause: 5(3)四
    label: {ja: 貯蔵品, en: Stores}
    value: stated_stores otherwise stores_issued * 1.5 / 12

  working_capital:
    clause: 5(3)四
    label: {ja: 運転資本, en: Working capital}
    value: operating_capital + stores

  return_rate:
    clause: 5(4)
    label: {ja: 報酬率, en: Rate of return}
    unit: "%"
    value: stated_return_rate otherwise (equity_rate * 30 + debt_rate * 70) / (30 + 70)

  is_equity_rate_refused:
    clause: 5(4)一
    label: {ja: 事業者が示す率を受け付けない, en: The proposed equity rate is refused}
    reading: equity_rate_held_in_bounds
    value: false
    other: not (bond_yield <= proposed_equity_rate <= industry_roe)

  equity_rate:
    clause: 5(4)一
    label: {ja: 自己資本報酬率, en: Equity rate}
    unit: "%"
    cases:
      - when: industry_roe < bond_yield
        value: bond_yield
      - when: is_equity_rate_refused
        refuse: proposed_equity_rate
        because:
          ja: 自己資本報酬率は {bond_yield} 以上 {industry_roe} 以下です
          en: The equity rate lies between {bond_yield} and {industry_roe}
      - reading: equity_rate_held_in_bounds
        value: max(bond_yield, min(proposed_equity_rate, industry_roe))

  total_debt:
    clause: 5(4)二
    label: {ja: 有利子負債額の合計, en: All the utilities' debt}
    value: sum(utility_debts.debt)

  debt_premium:
    clause: 5(4)二
    label: {ja: 利子率と公社債利回りの差の加重平均, en: Weighted premium over public bonds}
    unit: "%"
    checks:
      - when: total_debt == 0円
        refuse: utility_debts
        because:
          ja: 有利子負債額の合計が 0 なので、加重平均できません
          en: The debts add up to zero, so they have no weighted mean
    value: sum(debt * (interest_rate - period_bond_yield) for utility_debts) / total_debt

  debt_rate:
    clause: 5(4)二
    label: {ja: 他人資本報酬率, en: Debt rate}
    unit: "%"
    value: recent_bond_yield + debt_premium

readings:
  revenue_lowers_operating_capital:
    clause: 5(3)四
    used: {ja: 営業資本は、控除収益の全額も差し引いて求める, en: Operating capital is net of all deducted revenue}
    why:
      ja: 二つの列挙がどちらも一つの「控除」にかかる。運転資本の報酬は一般管理費等に整理する
      en: Both lists hang on one verb, to deduct. The return on working capital is then general overhead
    other: {ja: 控除収益は足し戻す, en: The revenue is added back}

  equity_rate_held_in_bounds:
    clause: 5(4)一
    used: {ja: 事業者が示す率を上限と下限の間に収める, en: The proposed equity rate is held between its two bounds}
    why: {ja: 条文は上限と下限だけを定め、算式を示さない, en: The text gives bounds and no formula}
    other:
      ja: 範囲外の率は受け付けない
      en: A rate outside them is refused

results:
  - allowed_return
  - rate_base
  - operating_capital
  - stores
  - return_rate
  - equity_rate
  - debt_rate

no_calculation:
  - clause: 5(1)
    ja: 様式の作成
    en: Forms to fill in
