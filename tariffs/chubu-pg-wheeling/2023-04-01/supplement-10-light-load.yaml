article: {clause: 附則10, ja: 軽負荷期等における電気の使用, en: Use at times of light load}

facts:
  renewable_curtailments:
    clause: 附則10(1)イ(ロ)
    label: {ja: 再エネの出力抑制対象時間, en: Hours of renewable curtailment}
    headers: [出力制御, 出力抑制]
    default: []
    routine: true
    columns:
      start:
        label: {ja: 開始日時, en: Start}
        headers: [開始, 抑制開始, 制御開始]
        type: moment
      end:
        label: {ja: 終了日時, en: End}
        headers: [終了, 抑制終了, 制御終了]
        type: moment
        above: start
        because: {ja: 終了は開始より後です, en: It ends after it starts}

  peak_shift_scheme:
    clause: 附則10(2)
    label: {ja: 負荷移行先, en: Where load is shifted to}
    about: {ja: 昼間（移行元）時間の最大値と、割引の根拠条項が変わる。, en: "It moves source_max_demand, and the clause that the discount cites."}
    choices:
      night: {ja: 夜間時間, en: night}
      light_load: {ja: 夜間時間と軽負荷期等, en: night and times of light load}
    default: night

rules:
  is_light_load_day:
    clause: 附則10(1)イ(イ)
    label: {ja: 軽負荷期の対象日, en: A day that has light-load hours}
    takes: {on: date}
    cases:
      - when: on in 10月1日 to 11月30日
        reading: light_load_times
        value: weekday(on) == saturday or is_off_day(on)
        other: is_off_day(on)
      - value: on in 4月1日 to 5月31日

  light_load_hours:
    clause: 附則10(1)イ(イ)
    label: {ja: 軽負荷期の対象時間, en: Light-load hours of such a day}
    takes: {on: date}
    value: on + 08:00 to on + 16:00

  is_in_light_load_hours:
    clause: 附則10(1)イ(イ)
    label: {ja: 軽負荷期の時間帯に収まる, en: The span lies in one day's light-load hours}
    takes: {opens: moment, closes: moment}
    value: is_light_load_day(date(opens)) and opens in light_load_hours(date(opens)) and closes in light_load_hours(date(opens))

  is_in_renewable_curtailment:
    clause: 附則10(1)イ(ロ)
    label: {ja: 出力抑制対象時間に収まる, en: The span lies in one renewable curtailment}
    takes: {opens: moment, closes: moment}
    value: any(start <= opens and closes <= end for renewable_curtailments)

  is_light_load_use:
    clause: 附則10(1)ニ
    label: {ja: 使用しなかったものとして扱う使用, en: A use that is billed as no use}
    each: standby_uses_in_period
    cases:
      - when: cause == light_load
        reading: light_load_times
        value: is_in_light_load_hours(start, end) or is_in_renewable_curtailment(start, end)
      - value: false

  has_light_load_use:
    clause: 附則10(1)ニ
    label: {ja: この特別措置により電気を使用した, en: Standby supply was used under this scheme}
    value: any(standby_uses_in_period.is_light_load_use)

  light_load_standby_power:
    clause: 附則10(1)ハ
    label: {ja: 軽負荷期等の使用により差し引く補給分, en: Standby power taken off for light-load use}
    applies: has_light_load_use
    value: standby_on_day

  shifts_to_light_load:
    clause: 附則10(2)
    label: {ja: 軽負荷期等へも負荷を移す, en: Load is shifted to times of light load too}
    value: given(peak_shift_scheme) and peak_shift_scheme == light_load

  is_source_time:
    clause: 附則10(2)
    label: {ja: 負荷移行元時間, en: A half-hour that load is shifted from}
    about:
      ja: 昼間時間。軽負荷期等へも負荷を移すときは、その時間を除く
      en: Daytime, less the times of light load if load is shifted to those too
    each: slots
    by: peak_shift_scheme
    cases:
      night:
        clause: 20(5)ロ
        value: is_daytime
      light_load:
        value: >-
          is_daytime and not is_in_light_load_hours(start, start + 30 min)
          and not is_in_renewable_curtailment(start, start + 30 min)

readings:
  light_load_times:
    clause: 附則10
    used:
      ja: 平日は3(51)の休日等を除く月～金曜日とし、使用の全体が対象の時間帯に収まるものだけを対象とする
      en: Weekdays are Monday to Friday less the off days of 3(51), and a use qualifies only if it lies wholly in the hours
    why: {ja: 平日の定義はなく、(2)は平日と土曜日を並べて書いている, en: "Weekday is not defined, and (2) lists Saturday apart from it"}
    other: {ja: 土曜日も平日とする, en: Saturday is a weekday}

no_calculation:
  - {clause: 附則10(1)ロ, ja: 申込みの手続き, en: How to apply}
  - {clause: 附則10(1)ハ, ja: 補給分の控除は20(2)ニの規則で計算する, en: The rules of 20(2)ニ take standby power off demand}
  - {clause: 附則10(1)ホ, ja: 覚書と、適用しない場合, en: "A memorandum, and the company's discretion"}
  - {clause: 附則10(2)イ(ニ), ja: この措置への移行は解消として入力しない, en: A move to this scheme is not entered as a cancellation}
  - {clause: 附則10(2)ハ, ja: ピークシフト電力は協議値で、上限は同じ, en: "Peak-shift power is agreed, under the same limit"}
