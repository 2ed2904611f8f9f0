# A period that straddles a revision, where only its total energy is known. The days and the energy are shared between the versions.
# The tariff that uses this states `split_on: day` and `split_days: revision_days`.

uses:
  - from: proration
    with:
      period: period
      change_days: revision_days

facts:
  period:
    label: {ja: 料金の算定期間, en: Billing period}
    type: period

  energy:
    label: {ja: 使用電力量, en: Energy used}
    unit: kWh

rules:
  revision_days:
    label: {ja: 料金が改定される日, en: Days on which revised rates begin}
    type: list of date
    value: []

  energy_through:
    label: {ja: その日までの使用電力量, en: Energy up to the end of a day}
    takes: {last_day: date}
    unit: kWh
    value: round(energy * (last_day + 1 day - first(period)) / billed_days, 1 kWh)

  # Each boundary is rounded, and not each part, so that the parts add up to the whole.
  term_energy:
    label: {ja: 日数で按分した使用電力量, en: Energy shared out by days}
    unit: kWh
    cases:
      - when: term_days == period
        value: energy
      - when: first(term_days) == first(period)
        value: energy_through(last(term_days))
      - when: last(term_days) == last(period)
        value: energy - energy_through(first(term_days) - 1 day)
      - value: energy_through(last(term_days)) - energy_through(first(term_days) - 1 day)
