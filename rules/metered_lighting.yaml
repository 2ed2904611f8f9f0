# A household's metered lighting (従量電灯): a basic charge by amperes, energy in three tiers, the fuel adjustment, the state's
# subsidy and a minimum charge. A period that straddles a revision is shared between the versions by days.
# Each rule cites the name that such tariffs give to its item.

uses:
  - from: revision_split
    clause: 日割計算
    with:
      period: billed_period
      energy: billed_energy
  - from: energy_tiers
    clause: 電力量料金
    with:
      energy: term_energy
      tier_days: length(term_days)
      month_days: billed_days
    names:
      tier_days:
        label: {ja: 同じ料金が続く日数, en: Days at the same rates}
  - from: fuel_adjustment
    clause: 燃料費調整
    with:
      billing_month: billing_month
      energy: term_energy
  - from: state_subsidy
    clause: 国の支援
    with:
      billing_month: billing_month
      voltage: low
      energy: billed_energy

facts:
  period:
    label: {ja: 料金の算定期間, en: Billing period}
    about: {ja: 検針日から次の検針日の前日まで。, en: From one reading day to the eve of the next.}
    type: period
    max: 45 days
    usual: {min: 25 days}

  billing_month:
    label: {ja: 請求該当月, en: Billing month}
    type: month
    default: month(last(period) + 1 day)
    routine: true

  contract_current:
    label: {ja: 契約電流, en: Contract current}
    unit: A
    require: contract_current in contract_currents
    because: {ja: "{contract_currents} のいずれかです", en: "It is one of {contract_currents}"}

  energy:
    label: {ja: 使用電力量, en: Energy used}
    unit: kWh
    min: 0 kWh
    usual: {max: "5,000 kWh"}

  basic_rate:
    clause: 基本料金
    label: {ja: 10 A あたりの基本料金, en: Basic charge for 10 A}
    unit: 円

  minimum_charge:
    clause: 最低月額料金
    label: {ja: 最低月額料金, en: Minimum charge}
    unit: 円

rules:
  contract_currents:
    clause: 契約電流
    label: {ja: 契約できる電流, en: Currents that may be contracted}
    value: [10 A, 15 A, 20 A, 30 A, 40 A, 50 A, 60 A]

  billed_period:
    clause: 算定期間
    label: {ja: 料金を算定する期間, en: Period billed}
    value: period otherwise (first(billing_month) to last(billing_month))

  billed_energy:
    clause: 端数処理
    label: {ja: 料金を算定する電力量, en: Energy billed}
    value: round(energy, 1 kWh)

  full_basic_charge:
    clause: 基本料金
    label: {ja: 基本料金, en: Basic charge}
    one_line: true
    note: {ja: "{contract_current}", en: "{contract_current}"}
    value: round(basic_rate * contract_current / 10 A, 1銭)

  basic_charge:
    clause: 基本料金
    label: {ja: 不使用月の半額, en: Half charge for no use}
    adjusts: full_basic_charge
    applies: billed_energy == 0 kWh
    value: full_basic_charge / 2

  period_charge:
    clause: 日割計算
    label: {ja: 基本料金、電力量料金と燃料費調整額, en: "Basic, energy and fuel charges"}
    value: sum(prorate(basic_charge, length(part), billed_days) + tiered_charge + fuel_adjustment for parts)

  metered_charge:
    clause: 料金
    label: {ja: 支援を引いた料金, en: Charges less the subsidy}
    value: period_charge - state_subsidy

  period_minimum:
    clause: 最低月額料金
    label: {ja: 算定期間の最低月額料金, en: Minimum charge of the period}
    value: sum(prorate(minimum_charge, length(part), billed_days) for parts)

  charge_after_minimum:
    clause: 最低月額料金
    label: {ja: 最低月額料金の適用, en: Raised to the minimum charge}
    adjusts: metered_charge
    applies: metered_charge < period_minimum
    value: period_minimum
