article: {clause: 附則15, ja: 料金についての切替措置, en: The period in which the rates changed}

rules:
  changeover_day:
    clause: 附則15
    label: {ja: 料金の切替日, en: First day of these rates}
    value: 2023-04-01

  revision_days:
    clause: 附則15
    label: {ja: 料金が改定される日, en: Days on which revised rates begin}
    about:
      ja: 期間の途中にあれば、その日で基本料金を日割りし、電力量を区切る。
      en: One that falls inside the period splits both the monthly amounts and the energy.
    type: list of date
    cases:
      - when: previous_reading_date < changeover_day <= first(period)
        reading: earlier_days_billed_apart
        value: [changeover_day]
      - value: []

readings:
  earlier_days_billed_apart:
    clause: 附則15
    used:
      ja: 2023年4月1日以降の日だけを、その間の電力量で計算する
      en: Only the days from 1 April 2023 are billed here, with their own energy
    why: {ja: それより前の料金は別の約款にある, en: The earlier rates are in another document}
    other: {ja: それより前の日も同じ請求に含める（その料金はここにない）, en: "The earlier days are on the same bill, at rates that are not held here"}
    unwritten:
      ja: 2023年3月31日までの料金率はこの約款になく、その間の電力量も指定されない
      en: The rates up to 31 March 2023 are not in this document, and a case gives no energy for those days
