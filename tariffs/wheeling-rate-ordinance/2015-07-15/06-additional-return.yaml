article: {clause: 6, ja: 追加事業報酬の算定, en: The additional return}

facts:
  excess_over_threshold:
    clause: 6(5)
    label: {ja: 一定水準超過額, en: Profit above the threshold}
    unit: 円
    default: 0円
    routine: true
    min: 0円
    because: {ja: 超過額がなければ 0 です, en: It is zero if there is no excess}

  cumulative_cost_gap:
    clause: 6(5)
    label: {ja: 当期乖離額累積額, en: Cumulative gap from forecast cost}
    unit: 円

  cumulative_excess_profit:
    clause: 6(5)
    label: {ja: 当期超過利潤累積額, en: Cumulative excess profit}
    unit: 円
    above: 0円

  refund_balance:
    clause: 6(5)
    label: {ja: 還元義務額残高, en: Balance still to be refunded}
    unit: 円
    default: 0円
    routine: true
    usual: {min: 0円}

  chosen_refund:
    clause: 6(5)
    label: {ja: 事業者が定める還元額, en: Refund that the filer chooses}
    unit: 円
    default: minimum_refund
    routine: true
    min: minimum_refund

  retained_earnings:
    clause: 6(6)
    label: {ja: 当期内部留保相当額, en: Retained earnings}
    unit: 円
    default: 0円
    routine: true

rules:
  additional_return:
    clause: 6(2)
    label: {ja: 追加事業報酬, en: Additional return}
    value: interconnection_return - refund - retained_deduction

  interconnection_asset_base:
    clause: 6(3)
    label: {ja: 連系設備・関連周辺設備の額, en: An interconnection facility}
    each: assets
    reading: interconnection_years_summed
    cases:
      - when: asset == under_construction
        value: (amount - deductions) * 50%
        other: (amount - deductions) * 50% / cost_period_years
      - value: asset_base
        other: asset_base / cost_period_years

  interconnection_base:
    clause: 6(3)
    label: {ja: 連系設備特別報酬対象額, en: Interconnection base}
    value: sum(interconnection_asset_base for assets where interconnection)

  interconnection_return:
    clause: 6(4)
    label: {ja: 連系設備特別報酬額, en: Interconnection premium}
    value: interconnection_base * return_rate * 50%

  efficiency_ratio:
    clause: 6(5)
    label: {ja: 効率化比率, en: Efficiency ratio}
    unit: "%"
    cases:
      - when: not given(cumulative_cost_gap) and excess_over_threshold == 0円
        value: 0%
        note: {ja: 一定水準超過額がない, en: There is no excess to apply it to}
      - when: cumulative_cost_gap <= 0円
        value: 0%
      - reading: refund_formula
        value: min(cumulative_cost_gap / cumulative_excess_profit * 50%, 100%)

  excess_to_refund:
    clause: 6(5)
    label: {ja: 一定水準超過額のうち還元する額, en: Excess to be refunded}
    applies: excess_over_threshold != 0円
    cases:
      - reading: refund_formula
        value: excess_over_threshold * (1 - efficiency_ratio)

  formula_refund:
    clause: 6(5)
    label: {ja: 算式による還元額, en: Refund by the formula}
    cases:
      - when: excess_over_threshold > 0円
        reading: refund_formula
        value: (excess_to_refund + refund_balance) / 5 * cost_period_years
        other: (excess_to_refund + refund_balance / 5) * cost_period_years
      - value: (excess_to_refund + refund_balance) / 5 * cost_period_years

  minimum_refund:
    clause: 6(5)
    label: {ja: 還元額の下限, en: Least refund}
    adjusts: formula_refund
    cases:
      - when: formula_refund > 0円 and formula_refund > allowed_return
        label: {ja: 電気事業報酬の額による頭打ち, en: Refund capped at the allowed return}
        value: allowed_return
      - value: formula_refund

  refund:
    clause: 6(5)
    label: {ja: 還元額, en: Refund}
    one_line: true
    value: chosen_refund

  retained_after_refund:
    clause: 6(6)
    label: {ja: 還元後の内部留保相当額, en: Retained earnings after the refund}
    value: max(retained_earnings - refund / cost_period_years * 50%, 0円)

  retained_deduction:
    clause: 6(6)
    label: {ja: 内部留保相当額控除額, en: Deduction for retained earnings}
    value: retained_after_refund * return_rate * cost_period_years

readings:
  interconnection_years_summed:
    clause: 6(3)
    used:
      ja: 連系設備も各年度の平均帳簿価額を合計する
      en: Interconnection assets are yearly averages, summed like the rate base
    why: {ja: 中部電力パワーグリッドの申請の数値がこの方法に合う, en: Chubu's filed figures fit this}
    other: {ja: 期間全体で一つの平均とする, en: One average for the whole period}

  refund_formula:
    clause: 6(5)
    used:
      ja: 超過額と残高の合計を5で割り、効率化比率は半分にしてから100%で止める
      en: The excess and the balance are both divided by five, and the ratio is halved before its cap
    why:
      ja: 語順による。還元額が大きければ追加事業報酬は負になる
      en: The word order. A large refund makes the additional return negative
    other: {ja: 残高だけを5で割る, en: Only the balance is divided by five}

results:
  - additional_return
  - interconnection_base
  - interconnection_return
  - efficiency_ratio
  - minimum_refund
  - refund
  - retained_deduction

no_calculation:
  - clause: 6(1)
    ja: 様式の作成
    en: Forms to fill in
