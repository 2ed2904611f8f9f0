article: {clause: 別表8, ja: 電力量の協定, en: Agreed energy}

results:
  - agreed_point_energy
  - agreed_energy_total
  - agreed_slot_energy
  - agreed_band_slot_energy

no_calculation:
  - clause: 別表8(4)
    ja: 受電地点も estimates の行として同じ方法で算定する
    en: A generator's point is one more row of estimates

readings:
  agreed_lamp_steps:
    clause: 別表8(1)イ
    used:
      ja: 100 W をこえる電灯は、全容量を 100 W 単位に切り上げる
      en: A lamp above 100 W counts each 100 W begun
    why:
      ja: 20(3)イ(イ)の電灯料金と同じ数え方である。
      en: That is how the lamp charge of 20(3)イ(イ) counts.
    other:
      ja: 100 W をこえる部分だけを数える
      en: Only the part above 100 W is counted

  agreed_energy_by_size_days:
    clause: 別表8(2)イ
    used:
      ja: 契約の大きさが変わったときは、日数と大きさの積の比で過去の電力量を換算する
      en: Where the contract size changed, past energy is scaled by days times size
    why:
      ja: 本文は比率を勘案するというだけで、算式を示していない。
      en: The text says to take that ratio into account, and gives no formula.
    other:
      ja: 協議により別の方法で勘案する
      en: The parties agree on another way
    unwritten:
      ja: 別の方法は協議で決まるもので、約款からは算式が定まらない
      en: Another way would be a matter of agreement, and the terms give no formula for it

facts:
  estimates:
    clause: 別表8
    label: {ja: 電力量を協定する地点, en: Points whose energy is agreed}
    headers: [協定地点]
    key: point
    columns:
      point:
        label: {ja: 地点, en: Point}
        headers: [供給地点, 供給地点特定番号, 地点名, 地点番号, 供給地点番号, 供給地点名, 需要場所]
        type: text
      days:
        clause: 別表8(1)イ
        label: {ja: 協定期間の日数, en: Days agreed}
        headers: [日数, 協定日数]
        unit: days
        above: 0 days
        usual: {max: 366 days}
      method:
        label: {ja: 算定の方法, en: Method}
        headers: [方法, 算定方法, 協定方法]
        choices:
          flat_lighting: {ja: 電灯定額, en: Flat-rate lighting}
          temporary_flat_lighting: {ja: 電灯臨時定額, en: Temporary flat-rate lighting}
          temporary_flat_power: {ja: 動力臨時定額, en: Temporary flat-rate power}
          past_usage: {ja: 過去の電力量, en: Past use}
          load_hours: {ja: 負荷設備の容量と使用時間, en: Loads and their hours}
          new_meter: {ja: 取替後の計量器, en: The new meter}
          reference_meter: {ja: 参考のための計量器, en: A check meter}
          meter_error: {ja: 公差をこえる誤差の修正, en: Correcting a meter's error}
      billing_days:
        clause: 別表8(1)イ
        label: {ja: 当月の料金の算定期間の日数, en: Days in the billing period}
        headers: [算定期間の日数, 算定日数]
        unit: days
        default: days
        routine: true
        above: 0 days
        usual: {max: 62 days}
      month:
        clause: 別表8(1)ロ
        label: {ja: 計算月, en: Billing month}
        headers: [月, 年月, 対象月, 対象年月, 請求月, 請求年月, 月分]
        type: month
      lamps:
        clause: 別表8(1)イ
        label: {ja: 契約灯個数, en: Lamps contracted}
        headers: [灯数, 灯個数]
        type: number
        min: 0
      power:
        clause: 別表8(1)イ
        label: {ja: 契約電力, en: Contract power}
        headers: [契約kW]
        unit: kW
        min: 0 kW
      energy:
        clause: 別表8(2)
        label: {ja: もとにする電力量, en: The energy that it rests on}
        headers: [電力量, 使用電力量]
        unit: kWh
        min: 0 kWh
      reference_days:
        clause: 別表8(2)
        label: {ja: その電力量を計量した日数, en: Days over which that was metered}
        headers: [計量日数]
        unit: days
        above: 0 days
      error:
        clause: 別表8(2)ホ
        label: {ja: 誤差率（符号つき）, en: Signed error of the meter}
        headers: [誤差率, 誤差]
        unit: "%"
        above: -100%
        usual:
          require: error == 0% or abs(error) > 1%
          because:
            ja: "誤差が 5% であれば、0.05 ではなく 5 と書きます"
            en: "An error of 5% is written 5, and not 0.05"

  estimate_loads:
    clause: 別表8(1)イ
    label: {ja: 協定のもとにする負荷設備, en: Loads behind an estimate}
    headers: [協定の負荷設備]
    default: []
    columns:
      point:
        label: {ja: 地点, en: Point}
        headers: [供給地点, 供給地点特定番号, 地点名, 地点番号, 供給地点番号, 供給地点名, 需要場所]
        type: estimates
      item:
        label: {ja: 負荷設備, en: Item}
        headers: [設備, 設備名, 機器名, 名称]
        type: text
      kind:
        label: {ja: 種類（定額制のみ）, en: Kind (flat rate only)}
        headers: [種類, 種別]
        choices:
          lamp: {ja: 電灯, en: Lamp}
          appliance: {ja: 小型機器, en: Small appliance}
      input:
        label: {ja: 入力, en: Input}
        headers: [容量, 入力容量]
        unit: W
        above: 0 W
      count:
        label: {ja: 台数, en: How many}
        headers: [数量, 個数, 灯数]
        type: number
        default: 1
        routine: true
        min: 0
      hours:
        clause: 別表8(2)ロ
        label: {ja: 使用時間, en: Hours of use}
        headers: [時間, 時間数, 稼働時間]
        unit: h
        min: 0 h

  estimate_spans:
    clause: 別表8(2)イ
    label: {ja: 契約の大きさごとの期間, en: Spans of each contract size}
    headers: [協定の期間]
    default: []
    routine: true
    columns:
      point:
        label: {ja: 地点, en: Point}
        headers: [供給地点, 供給地点特定番号, 地点名, 地点番号, 供給地点番号, 供給地点名, 需要場所]
        type: estimates
      span:
        label: {ja: どちらの期間か, en: Which period it is in}
        headers: [期間, 期間区分]
        choices:
          reference: {ja: 過去の算定期間, en: The past period}
          agreed: {ja: 協定期間, en: The agreed period}
      days:
        label: {ja: 日数, en: Days}
        headers: [期間日数]
        unit: days
        min: 0 days
      size:
        label: {ja: 契約電力等, en: Contract size}
        headers: [契約電力, 契約の大きさ]
        type: number
        min: 0

  estimate_bands:
    clause: 別表8(3)ただし書
    label: {ja: 時間帯区分ごとに協定した電力量, en: Energy agreed for each of a meter's time bands}
    headers: [協定の時間帯別電力量]
    key: [point, band]
    columns:
      point:
        label: {ja: 地点, en: Point}
        headers: [供給地点, 供給地点特定番号, 地点名, 地点番号, 供給地点番号, 供給地点名, 需要場所]
        type: text
      band:
        label: {ja: 時間帯区分, en: Time band}
        headers: [時間帯, 区分]
        type: text
      energy:
        label: {ja: その区分の電力量, en: The band's energy}
        headers: [電力量, 使用電力量]
        unit: kWh
        min: 0 kWh
      hours:
        label: {ja: 協定期間のうちその区分の時間数, en: The band's hours in the agreed period}
        headers: [時間数]
        unit: h
        above: 0 h

rules:
  agreed_point_energy:
    clause: 別表8
    label: {ja: 協定電力量, en: Agreed energy}
    each: estimates
    checks:
      - when: method == flat_lighting and count(estimate_loads where same point) == 0
        refuse: estimate_loads
        because:
          ja: "{point} の負荷設備がありません"
          en: "No load is listed for {point}"
    by: method
    cases:
      flat_lighting, temporary_flat_lighting, temporary_flat_power:
        clause: 別表8(1)イ
        value: whole_kwh(flat_month_estimate * (days / billing_days))
      past_usage, load_hours, new_meter, reference_meter, meter_error:
        clause: 別表8(2)
        value: whole_kwh(metered_point_estimate)

  agreed_energy_total:
    clause: 別表8
    label: {ja: 協定電力量の合計, en: Total agreed energy}
    value: sum(estimates.agreed_point_energy)

  estimate_load_input:
    clause: 6(1)
    label: {ja: 端数処理後の入力, en: Input in whole watts}
    each: estimate_loads
    unit: W
    value: round(input, 1 W)

  lamp_counted_input:
    clause: 別表8(1)イ
    label: {ja: 電灯の算定上の容量, en: Input counted for a lamp}
    each: estimate_loads
    unit: W
    cases:
      - when: estimate_load_input <= 10 W
        value: 10 W
      - when: estimate_load_input <= 20 W
        value: 20 W
      - when: estimate_load_input <= 40 W
        value: 40 W
      - when: estimate_load_input <= 60 W
        value: 60 W
      - when: estimate_load_input <= 100 W
        value: 100 W
      - reading: agreed_lamp_steps
        value: round_up(estimate_load_input, 100 W)
        other: round_up(estimate_load_input - 100 W, 100 W)

  flat_load_estimate:
    clause: 別表8(1)イ
    label: {ja: 契約負荷設備の1か月の電力量, en: A month's energy of the load}
    each: estimate_loads
    unit: kWh
    by: kind
    cases:
      lamp: count * lamp_counted_input * point.lamp_month_hours
      appliance: count * 20 kWh

  flat_month_estimate:
    clause: 別表8(1)イ
    label: {ja: 定額制供給の1か月の電力量, en: A month's energy at a flat rate}
    each: estimates
    by: method
    cases:
      flat_lighting: sum(estimate_loads.flat_load_estimate where same point)
      temporary_flat_lighting: lamps * 40 kWh
      temporary_flat_power: power * 200 h
      past_usage, load_hours, new_meter, reference_meter, meter_error: blank

  monthly_lamp_hours:
    clause: 別表8(1)ロ
    label: {ja: 月別使用時間, en: Hours of use by month}
    columns:
      number:
        label: {ja: 計算月, en: Billing month}
      hours:
        label: {ja: 月別使用時間, en: Hours of use in the month}
    table: |
      number | hours
      1      | 472 h
      2      | 469 h
      3      | 401 h
      4      | 410 h
      5      | 362 h
      6      | 342 h
      7      | 312 h
      8      | 326 h
      9      | 348 h
      10     | 368 h
      11     | 416 h
      12     | 435 h

  lamp_month_hours:
    clause: 別表8(1)ロ
    label: {ja: 計算月の使用時間, en: Hours of use in the billing month}
    each: estimates
    cases:
      - when: month_number(month) == 3 and day_number(first(month) - 1 day) == 29
        clause: 別表8(1)ロただし書
        value: 415 h
      - value: monthly_lamp_hours[month_number(month)].hours

  metered_point_estimate:
    clause: 別表8(2)
    label: {ja: 従量制供給の電力量, en: Estimate for a metered point}
    each: estimates
    unit: kWh
    by: method
    cases:
      past_usage:
        - when: count(estimate_spans where same point) > 0
          clause: 別表8(2)イただし書
          reading: agreed_energy_by_size_days
          value: energy * estimate_size_ratio
        - clause: 別表8(2)イ
          value: energy / reference_days * days
      load_hours:
        clause: 別表8(2)ロ
        value: sum(count * estimate_load_input * hours for estimate_loads where same point)
      new_meter:
        - when: reference_days < 10 days
          clause: 別表8(2)ハ
          refuse: estimates
          because:
            ja: "{point} の取替後の計量は {reference_days} しかなく、10日以上が必要です"
            en: "The new meter at {point} has run for {reference_days}, and needs at least 10"
        - clause: 別表8(2)ハ
          value: energy / reference_days * days
      reference_meter:
        clause: 別表8(2)ニ
        value: energy
      meter_error:
        clause: 別表8(2)ホ
        value: energy / (100% + error)
      flat_lighting, temporary_flat_lighting, temporary_flat_power: blank

  agreed_size_days:
    clause: 別表8(2)イただし書
    label: {ja: 協定期間の日数と大きさの積, en: Days times size in the agreed period}
    each: estimates
    value: sum(days * size for estimate_spans where same point and span == agreed)

  reference_size_days:
    clause: 別表8(2)イただし書
    label: {ja: 過去の期間の日数と大きさの積, en: Days times size in the past period}
    each: estimates
    value: sum(days * size for estimate_spans where same point and span == reference)

  estimate_size_ratio:
    clause: 別表8(2)イただし書
    label: {ja: 日数と大きさの積の比, en: Ratio of days times size}
    each: estimates
    checks:
      - when: agreed_size_days <= 0 days or reference_size_days <= 0 days
        refuse: estimate_spans
        because:
          ja: "{point} には reference と agreed の両方の期間が必要です"
          en: "{point} needs both reference and agreed spans"
    value: agreed_size_days / reference_size_days

  agreed_slot_energy:
    clause: 別表8(3)
    label: {ja: 30分ごとの協定電力量, en: Agreed energy of each half-hour}
    each: estimates
    unit: kWh
    value: agreed_point_energy * (30 min / days)

  agreed_band_slot_energy:
    clause: 別表8(3)ただし書
    label: {ja: 時間帯区分の30分ごとの協定電力量, en: Agreed energy of each half-hour in a band}
    each: estimate_bands
    unit: kWh
    value: whole_kwh(energy) * (30 min / hours)
