article: {clause: 3, ja: 定義, en: Definitions}

facts:
  max_demand:
    clause: 3(38)
    label: {ja: 最大需要電力等（計量値）, en: Maximum demand as metered}
    headers: [最大需要電力, 最大需要電力等, 最大電力, 最大デマンド, デマンド]
    about:
      ja: 30分値があれば、最大の30分電力量の2倍。
      en: With a meter table, twice its largest half-hour.
    unit: kW
    default: meter_max_demand
    routine: true
    min: 0 kW
    usual:
      require: >-
        (supply_voltage != low or max_demand <= 100 kW)
        and (supply_voltage != high or max_demand <= 6,000 kW)
        and least_max_demand <= max_demand + 1 kW + 1% * max_demand
      because:
        ja: "電圧に対して大きすぎるか、電力量からみた下限の {least_max_demand} を下回ります"
        en: "It is too high for the voltage, or below the {least_max_demand} that the energy used implies"

rules:
  least_max_demand:
    clause: 3(38)
    label: {ja: 電力量からみた最大需要電力の下限, en: Least demand that the energy implies}
    unit: kW
    cases:
      - when: given(meter)
        value: meter_max_demand
      - value: round_down(energy / length(period), 1 kW)

  meter_max_demand:
    clause: 3(38)
    label: {ja: 30分値による最大需要電力等, en: Maximum demand in the meter table}
    cases:
      - when: given(meter)
        value: max(slots.slot_metered_energy) / 30 min
      - refuse: max_demand
        because:
          ja: 最大需要電力が必要です。max_demand か、30分値の meter を指定してください
          en: The month's maximum demand is needed. Give max_demand, or the half-hours as meter

  corrected_max_demand:
    clause: 3(38)
    label: {ja: 供給電圧での最大需要電力等, en: Maximum demand at the supply voltage}
    cases:
      - when: given(max_demand) or supply_voltage == low
        value: max_demand * metering_correction
      - reading: demand_from_unrounded_energy
        value: max_demand * metering_correction
        other: whole_kwh(max_demand * 30 min * metering_correction) / 30 min

  billed_max_demand:
    clause: 3(38)
    label: {ja: 最大需要電力等, en: Maximum demand}
    unit: kW
    value: whole_kw(corrected_max_demand)

  fixed_off_days:
    clause: 3(51)
    label: {ja: 昼間時間のない特定の日, en: Dates that have no daytime}
    value: [1月2日, 1月3日, 4月30日, 5月1日, 5月2日, 12月30日, 12月31日]

  is_off_day:
    clause: 3(51)
    label: {ja: 昼間時間のない日, en: A day that has no daytime}
    about:
      ja: 日曜日、祝日と特定の7日。土曜日には昼間時間がある。
      en: Sundays, national holidays and seven fixed dates. Saturday has daytime.
    takes: {on: date}
    value: weekday(on) == sunday or is_holiday(on) or on in fixed_off_days

  is_daytime:
    clause: 3(51)
    label: {ja: 昼間時間, en: Daytime}
    about:
      ja: 8時から22時まで。日曜日、祝日、1月2日・3日、4月30日～5月2日、12月30日・31日を除く
      en: 08:00 to 22:00, apart from Sundays, national holidays, 2 and 3 January, 30 April to 2 May, and 30 and 31 December
    each: slots
    value: 08:00 <= time(start) < 22:00 and not is_off_day(date(start))

  is_night:
    clause: 3(52)
    label: {ja: 夜間時間, en: Night}
    about: {ja: 昼間時間以外の時間, en: Every half-hour that is not daytime}
    each: slots
    value: not is_daytime

readings:
  demand_from_unrounded_energy:
    clause: 3(38)
    used:
      ja: 最大需要電力は、丸める前の30分電力量を2倍してから四捨五入する
      en: Demand is twice the unrounded half-hour, and is rounded afterwards
    why:
      ja: 需要電力は電力量とは別に計量される値である
      en: Demand is a measurement of its own, not one made from billed energy
    other: {ja: 四捨五入した30分電力量を2倍する, en: Demand is twice the rounded half-hour}

results: [billed_max_demand]

no_calculation:
  - {clause: 3, ja: 最大需要電力等と時間帯のほかは用語の定義, en: "Apart from demand and the time bands, it only defines terms"}
