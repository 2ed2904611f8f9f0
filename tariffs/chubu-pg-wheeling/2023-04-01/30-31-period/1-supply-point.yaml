article: {clause: 30(1), ja: 送電サービス料金の算定期間, en: Billing period at a supply point}

facts:
  period:
    clause: 30
    label: {ja: 料金の算定期間, en: Billing period}
    headers: [算定期間, 使用期間, ご使用期間, 請求期間]
    about:
      ja: 料金の対象となる日。供給地点の消滅日は含めない。
      en: The days billed. The day on which supply ends is not one of them.
    type: period
    max: 62 days
    usual: {max: 45 days}

  previous_reading_date:
    clause: 30(1)
    label: {ja: 前回の検針日（計量日）, en: Previous reading date}
    headers: [前回検針日, 前回計量日]
    about:
      ja: 検針日と検針日の間に供給を始めたときに指定する。
      en: Give it when supply starts between two readings.
    type: date
    default: first(period)
    routine: true
    min: first(period) - 62 days
    max: first(period)
    because: {ja: 算定期間の直前の検針日を指定します, en: It is the last reading up to the first day billed}

  next_reading_date:
    clause: 30(1)
    label: {ja: 次回の検針日（計量日）, en: Next reading date}
    headers: [次回検針日, 次回計量日]
    about:
      ja: 検針日と検針日の間に供給を終えたときに指定する。
      en: Give it when supply ends between two readings.
    type: date
    default: last(period) + 1 day
    routine: true
    above: last(period)
    max: last(period) + 62 days
    because: {ja: 算定期間の直後の検針日を指定します, en: It is the first reading after the last day billed}

rules:
  reading_period_days:
    clause: 30(1)
    label: {ja: 検針期間（計量期間）の日数, en: Days from reading to reading}
    unit: days
    value: next_reading_date - previous_reading_date

  slots:
    clause: 31(1)
    label: {ja: 算定期間の30分コマ, en: Half-hours of the period}
    rows:
      start: half_hours(period)

no_calculation:
  - {clause: 30(1)ハ, ja: 定額などの期間は、検針区域の検針日か応当日で period に書く, en: "For a flat rate, period is given by the district's reading dates or by monthly dates"}
  - clause: 31
    ja: 計量。計量の方法。計量値は入力する
    en: Metering. How energy is metered; the readings are facts
