article: {clause: 20(3)ロ(イ)c(a), ja: 不足電力の補給分の使用, en: Use of standby supply}

# The four high and extra-high services that have a basic charge repeat this test in the same terms.

facts:
  standby_uses:
    clause: 20(4)
    label: {ja: 不足電力の使用, en: Uses of standby supply}
    headers: [自家発補給の使用]
    default: []
    routine: true
    columns:
      start:
        label: {ja: 使用開始の日時, en: Start}
        headers: [開始日時, 開始, 使用開始]
        type: moment
      end:
        label: {ja: 使用休止の日時, en: End}
        headers: [終了日時, 終了, 使用終了]
        type: moment
        above: start
        because: {ja: 使用休止は使用開始より後です, en: A use ends after it starts}
      cause:
        clause: 附則10(1)
        label: {ja: 理由, en: Cause}
        headers: [事由, 使用理由]
        choices:
          outage: {ja: 検査・補修・事故, en: "inspection, repair or fault", words: [検査, 補修, 事故, 定期検査]}
          light_load: {ja: 軽負荷期等の停止・抑制, en: held back at a time of light load}
        default: outage
        routine: true

  previous_standby_idle_hours:
    clause: 20(3)ロ(イ)c(a)
    label: {ja: 前月に補給を使用しなかった期間, en: Time without standby use last month}
    about: {ja: 前月から続く使用があるときに必要。, en: Needed when a use starts before the period.}
    unit: h
    min: 0 h
    usual: {max: 45 days}

rules:
  period_opens_at:
    clause: 20(3)ロ(イ)c(a)
    label: {ja: 算定期間の始まり, en: Start of the period}
    value: first(period) + 00:00

  period_closes_at:
    clause: 20(3)ロ(イ)c(a)
    label: {ja: 算定期間の終わり, en: End of the period}
    value: last(period) + 1 day + 00:00

  standby_uses_in_period:
    clause: 20(3)ロ(イ)c(a)
    label: {ja: その月の不足電力の使用, en: Standby uses in the period}
    value: standby_uses where end > period_opens_at and start < period_closes_at

  is_last_months_use:
    clause: 20(3)ロ(イ)c(a)
    label: {ja: 前月の使用とみなす, en: Counted as last month's use}
    each: standby_uses_in_period
    cases:
      - when: start >= period_opens_at
        value: false
      - reading: standby_carry_over_in_hours
        value: min(end, period_closes_at) - period_opens_at <= previous_standby_idle_hours
        other: round_up(min(end, period_closes_at) - period_opens_at, 1 day) <= round_down(previous_standby_idle_hours, 1 day)

  standby_used:
    clause: 20(3)ロ(イ)c(a)
    label: {ja: 不足電力の使用, en: Standby supply was used}
    about: {ja: 使用した月は、補給分の基本料金も全額となる。, en: If so the standby part pays its basic charge in full.}
    value: any(not is_light_load_use and not is_last_months_use for standby_uses_in_period)

  is_standby_idle:
    clause: 20(3)ロ(イ)c(a)
    label: {ja: 補給分をまったく使用しない, en: Standby power is contracted and not used}
    value: standby_on_day > 0 kW and not standby_used

readings:
  standby_carry_over_in_hours:
    clause: 20(3)ロ(イ)c(a)
    used:
      ja: 前月から続く使用は初日の0時から時間で測り、前月の不使用時間以下なら数えない
      en: A carried-over use is timed from 00:00 on the first day, and is not counted if within last month's idle hours
    why: {ja: 期間の長さを比べるだけで、日単位とはされていない, en: The clause compares two lengths of time and names no unit}
    other:
      ja: 日数で比べる（使用は1日未満を切り上げ、前月の不使用は切り捨てる）
      en: Whole days are compared, with the use rounded up and the idle time down

results: [standby_used]

no_calculation:
  - {clause: 20(4), ja: 通知と記録。その内容を standby_uses に書く, en: "Notices and records, from which standby_uses is filled in"}
