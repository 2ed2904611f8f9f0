# An item is cited by its name where its number is not known. All prices include tax.
uses:
  - from: revision_split
    clause: 日割計算
    with: {period: billed_period, energy: billed_energy}
  - from: energy_tiers
    clause: 電力量料金
    with:
      energy: term_energy
      tier_days: length(term_days)
      month_days: billed_days
      first_tier_width: 120 kWh
      second_tier_width: 180 kWh
      first_tier_rate: 19.88円/kWh
      second_tier_rate: 26.48円/kWh
      third_tier_rate: 30.57円/kWh
  - from: fuel_adjustment
    clause: 燃料費調整
    with:
      billing_month: billing_month
      energy: term_energy
      crude_oil_weight: 0.1970
      lng_weight: 0.4435
      coal_weight: 0.2512
      base_fuel_price: 44,200円/kl
      fuel_price_cap: 66,300円/kl
      base_unit_price: 0.232円/kWh
  - from: state_subsidy
    clause: 国の支援
    with: {billing_month: billing_month, voltage: low, energy: billed_energy}
  - from: renewable_levy
    clause: 別表1(3)
    with: {billing_month: billing_month, energy: billed_energy}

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
    require: contract_current in [10 A, 15 A, 20 A, 30 A, 40 A, 50 A, 60 A]
    because: {ja: 10、15、20、30、40、50、60 A のいずれかです, en: "It is 10, 15, 20, 30, 40, 50 or 60 A"}
  energy:
    label: {ja: 使用電力量, en: Energy used}
    unit: kWh
    min: 0 kWh
    usual: {max: "5,000 kWh"}
  direct_debit:
    label: {ja: 口座振替, en: Paid by direct debit}
    type: yes_no
    default: false

rules:
  billed_period:
    clause: 算定期間
    label: {ja: 料金の算定期間, en: Billing period}
    value: period otherwise (first(billing_month) to last(billing_month))
  billed_energy:
    clause: 4
    label: {ja: 使用電力量, en: Energy billed}
    value: round(energy, 1 kWh)
  basic_rate:
    clause: 基本料金
    label: {ja: 10 A あたりの基本料金, en: Basic charge for 10 A}
    value: 286.00円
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
  minimum_charge:
    clause: 最低月額料金
    label: {ja: 最低月額料金, en: Minimum charge}
    value: 235.84円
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
  debit_discount:
    clause: 口座振替割引
    label: {ja: 口座振替割引, en: Direct debit discount}
    applies: direct_debit and billing_month <= 2024-09
    value: 55円
  household_bill:
    clause: 料金
    label: {ja: 電気料金, en: Electricity bill}
    value: round_down(charge_after_minimum - debit_discount, 1円) + renewable_levy
