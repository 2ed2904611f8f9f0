# A period cut into parts, each with one set of terms. A rule that is read through a part sees that part's day and days.

facts:
  period:
    label: {ja: 料金の算定期間, en: Billing period}
    type: period

  change_days:
    label: {ja: 料金が変わる日, en: Days on which the terms change}
    type: list of date
    default: []
    routine: true

rules:
  day:
    label: {ja: 契約内容をみる日, en: Day whose terms apply}
    value: first(period)

  term_days:
    label: {ja: 同じ契約内容が続く期間, en: Days on the same terms}
    value: period

  parts:
    label: {ja: 契約内容が同じ期間, en: Runs of days on the same terms}
    rows:
      part: split(period, d for d in change_days where given(d))
    with:
      day: first(part)
      term_days: part

  billed_days:
    label: {ja: 日割計算対象日数, en: Days billed}
    unit: days
    value: length(period)
