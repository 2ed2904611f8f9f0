article: {clause: 14(2), ja: 契約の解約, en: Termination}

results: [termination_date]

facts:
  notice_date:
    clause: 14(2)イ
    label: {ja: 解約の申出日, en: Day of the notice}
    type: date

  meter_days:
    clause: 14(2)イ
    label: {ja: 計量日, en: Meter days}
    type: list of date

  agreed_termination_date:
    clause: 14(2)イ
    label: {ja: 合意した解約日, en: Agreed termination date}
    about: {ja: 供給する最終日の翌日。, en: The day after the last day of supply.}
    type: date

rules:
  notice_end:
    clause: 14(2)イ
    label: {ja: 申出から90日目, en: Ninetieth day after the notice}
    value: notice_date + 90 days

  first_meter_day_after_notice:
    clause: 14(2)イ
    label: {ja: その後の最初の計量日, en: First meter day after it}
    reading: counting_days
    value: min(d for d in meter_days where d > notice_end)
    other: min(d for d in meter_days where d >= notice_end)

  termination_date:
    clause: 14(2)イ
    label: {ja: 解約日, en: Termination date}
    cases:
      - when: given(agreed_termination_date)
        clause: 14(2)イただし書
        value: agreed_termination_date
      - when: given(first_meter_day_after_notice)
        value: first_meter_day_after_notice
      - refuse: meter_days
        because:
          ja: "{notice_end} より後の計量日がありません"
          en: "It has no meter day later than {notice_end}"

no_calculation:
  - clause: 14(2)ハ
    ja: 供給を終える作業
    en: The work of ending supply
  - clause: 14(2)ニ
    ja: 実量制で何を契約電力の増加とするか
    en: What counts as an increase under the demand rule
