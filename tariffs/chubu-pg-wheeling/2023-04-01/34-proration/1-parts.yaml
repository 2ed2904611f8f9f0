article: {clause: 34(1), ja: 日割計算, en: Proration}

uses:
  - from: proration
    clause: 34(3)
    with:
      period: period
      change_days: change_days
    names:
      parts:
        clause: 34(1)
        about:
          ja: 各期間は、その日の契約内容による1か月の金額を日数の割合で負担する。通常の月は1つの期間である。
          en: Each part bears its days' share of the monthly amounts under its own terms. An ordinary month is one part.
      day:
        label: {ja: 契約内容を見る日, en: Day whose terms apply}
        about:
          ja: parts、stretches、shares の行を通して読むときは、その行の初日。それ以外は算定期間の初日。
          en: Read through a row of parts, stretches or shares, it is that row's first day. Elsewhere it is the period's.
      term_days:
        label: {ja: その契約内容が続く期間, en: Days on those terms}
        about:
          ja: parts、stretches、shares の行を通して読むときは、その行の期間。それ以外は算定期間の全体。
          en: Read through a row of parts, stretches or shares, it is that row's days. Elsewhere it is the whole period.
      billed_days: billing_days

facts:
  reading_base_date:
    clause: 34(1)ニ
    label: {ja: 検針の基準となる日, en: Base date for readings}
    about: {ja: どの月に属するかだけを見る。, en: Only its month matters.}
    type: date
    default: previous_reading_date
    routine: true
    usual: {min: previous_reading_date - 1 month, max: previous_reading_date + 1 month}

rules:
  change_days:
    clause: 34(1)
    label: {ja: 料金が変わる日, en: Days on which the terms change}
    value: >-
      [contract_changes.date, suspensions.stopped, suspensions.resumed,
      equipment_changed_on, peak_shift_cancelled_on, revision_days]

  is_split:
    clause: 34(1)
    label: {ja: 期間の途中で契約内容が変わる, en: The terms change during the period}
    value: any(part != period for parts)

  base_month_days:
    clause: 34(7)
    label: {ja: 暦日数, en: Days in the base month}
    unit: days
    value: length(month(reading_base_date))

  reading_period_gap:
    clause: 34(1)ニ
    label: {ja: 検針期間と暦日数の差, en: Gap between the reading period and its base month}
    unit: days
    value: abs(reading_period_days - base_month_days)

  reading_period_tolerance:
    clause: 34(1)ニ
    label: {ja: 1か月として扱う差の限度, en: Largest gap that still makes a month}
    about: {ja: 計量期間についてのホも同じ。, en: ホ says the same of a metering period.}
    value: 5 days

  proration_days:
    clause: 34(2)
    label: {ja: 日割計算の分母の日数, en: Days that make a whole month}
    unit: days
    cases:
      - when: reading_period_gap > reading_period_tolerance
        clause: 34(2)イただし書
        reading: more_than_five_days
        value: base_month_days
      - when: reading_period_gap == reading_period_tolerance
        reading: more_than_five_days
        value: reading_period_days
        other: base_month_days
      - when: billing_days < reading_period_days
        clause: 34(4)
        reading: more_than_five_days
        value: reading_period_days
      - value: reading_period_days

  is_prorated:
    clause: 34(2)
    label: {ja: 日割計算をする, en: Monthly amounts are prorated}
    value: any(length(part) != proration_days for parts)

  flat_charge:
    clause: 34(2)イ
    label: {ja: 定額の料金, en: Flat charge}
    unit: 円
    cases:
      - when: service_plan != flat
        value: 0円
      - by: service
        cases:
          lighting_flat:
            - when: any(parts.is_suspended)
              reading: suspension_halves_basic_charge
              value: sum(prorate(lighting_flat_charge, length(part), proration_days) for parts)
              other: sum(prorate(lighting_flat_charge, days_with_suspension_halved, proration_days) for parts)
            - value: sum(prorate(lighting_flat_charge, length(part), proration_days) for parts)
          lighting_temporary_flat:
            - when: any(parts.is_suspended)
              reading: [suspension_halves_basic_charge, daily_flat_rates]
              value: sum(parts.lighting_temporary_flat_charge)
              other: sum(lighting_temporary_daily_charge * days_with_suspension_halved for parts)
            - reading: daily_flat_rates
              value: sum(parts.lighting_temporary_flat_charge)
          power_temporary_flat:
            - when: any(parts.is_suspended)
              reading: [suspension_halves_basic_charge, daily_flat_rates]
              value: sum(parts.power_temporary_flat_charge)
              other: sum(power_temporary_daily_charge * days_with_suspension_halved for parts)
            - reading: daily_flat_rates
              value: sum(parts.power_temporary_flat_charge)
          otherwise:
            refuse: service
            because:
              ja: "{service}の定額料金が定められていません"
              en: "No flat charge is stated for the service ({service})"

  basic_charge:
    clause: 34(2)イ
    label: {ja: 基本料金, en: Basic charge}
    unit: 円
    cases:
      - when: is_prorated
        label: {ja: 日割計算した基本料金, en: Basic charge as prorated}
        value: sum(prorate(monthly_basic_charge, length(part), proration_days) for parts)
      - value: sum(prorate(monthly_basic_charge, length(part), proration_days) for parts)

  power_factor_discount:
    clause: 34(2)イ
    label: {ja: 力率割引, en: Power factor discount}
    about: {ja: 割増しは負の値。, en: A surcharge is negative.}
    unit: 円
    cases:
      - when: is_prorated
        label: {ja: 日割計算した力率割引, en: Power factor discount as prorated}
        value: sum(prorate(monthly_power_factor_discount, length(part), proration_days) for parts)
      - value: sum(prorate(monthly_power_factor_discount, length(part), proration_days) for parts)

  prorated_reserve_charge:
    clause: 34(2)イ
    label: {ja: 割引前の予備送電サービス料金, en: Reserve charge before its discount}
    cases:
      - when: any(parts.is_suspended)
        reading: suspension_halves_basic_charge
        value: sum(prorate(monthly_reserve_charge, length(part), proration_days) for parts)
        other: sum(prorate(monthly_reserve_charge, days_with_suspension_halved, proration_days) for parts)
      - value: sum(prorate(monthly_reserve_charge, length(part), proration_days) for parts)

  peak_shift_discount:
    clause: 34(2)ロ
    label: {ja: ピークシフト割引額, en: Peak-shift discount}
    unit: 円
    applies: given(peak_shift_power) or has_contract_changes
    value: sum(prorate(monthly_peak_shift_discount, length(part), proration_days) for parts)

readings:
  more_than_five_days:
    clause: 34(1)ニ
    used:
      ja: 暦日数で割るのは、検針期間の全体が基準の月と6日以上違うときだけとする
      en: Calendar days divide only when the whole reading period is more than 5 days off its base month
    why:
      ja: 「上回り」は5日ちょうどを含まない。34(7)は開始や消滅の月にも暦日数を定めるので、比べるのは請求する日数ではない
      en: >-
        The wording leaves out exactly 5 days. 34(7) gives calendar days for a first or last period too, so the test is
        not on the days billed
    other: {ja: ちょうど5日の差でも暦日数で割る, en: A gap of exactly 5 days counts too}

results:
  - flat_charge
  - basic_charge
  - power_factor_discount
  - peak_shift_discount
  - billing_days
  - proration_days

no_calculation:
  - {clause: 34(5), ja: 定額などでは検針区域の検針日を検針日として書く, en: "For a flat rate, the district's reading dates are given as the reading dates"}
  - {clause: 34(6), ja: 計量日を検針日として書く, en: Metering dates are given as the reading dates}
