# One bill, for a like-for-like race: Chubu's high-voltage time-of-use service, with its basic charge prorated by days.
id: high-voltage-time-of-use
title: {ja: 高圧時間帯別の料金, en: A high-voltage time-of-use bill}
result: total
uses: [meter]

facts:
  period:
    label: {ja: 期間, en: Period}
    type: period
  contract_power:
    label: {ja: 契約電力, en: Contract power}
    unit: kW
    require: contract_power > 0 kW
  power_factor:
    label: {ja: 力率, en: Power factor}
    unit: "%"
    require: 1% < power_factor <= 100%
  days_supplied:
    label: {ja: 供給日数, en: Days supplied}
    unit: days
    default: length(period)
  meter:
    label: {ja: 30分ごとの電力量, en: Energy by the half-hour}
    layout: half_hour_energy
  daytime_energy:
    label: {ja: 昼間時間の電力量, en: Daytime energy}
    unit: kWh
    default: sum(slots.slot_energy where is_daytime)
  night_energy:
    label: {ja: 夜間時間の電力量, en: Night energy}
    unit: kWh
    default: sum(slots.slot_energy) - daytime_energy

rules:
  slots:
    label: {ja: 30分ごとの時間帯, en: Half-hours}
    rows:
      start: half_hours(period)
  is_off_day:
    clause: 3(51)
    label: {ja: 休日等, en: An off day}
    takes: {on: date}
    value: weekday(on) == sunday or is_holiday(on) or on in [1月2日, 1月3日, 4月30日, 5月1日, 5月2日, 12月30日, 12月31日]
  is_daytime:
    clause: 3(51)
    label: {ja: 昼間時間, en: Daytime}
    each: slots
    value: 08:00 <= time(start) < 22:00 and not is_off_day(date(start))
  slot_energy:
    clause: 32(8)
    label: {ja: 30分ごとの電力量, en: Energy in the half-hour}
    each: slots
    value: meter[start].energy
  billed_daytime_energy:
    clause: 6(4)
    label: {ja: 昼間時間の請求電力量, en: Daytime energy billed}
    value: round(daytime_energy, 1 kWh)
  billed_night_energy:
    clause: 6(4)
    label: {ja: 夜間時間の請求電力量, en: Night energy billed}
    value: round(night_energy, 1 kWh)
  full_basic_charge:
    clause: 20(3)ロ(ロ)c(a)
    label: {ja: 基本料金, en: Basic charge}
    value: 467円50銭/kW * contract_power
  monthly_basic_charge:
    clause: 20(3)ニ
    label: {ja: 力率割引または不使用月の半額, en: Power factor or half charge}
    adjusts: full_basic_charge
    cases:
      - when: billed_daytime_energy + billed_night_energy == 0 kWh
        value: full_basic_charge / 2
      - value: full_basic_charge * (185% - power_factor)
  basic_charge:
    clause: 34(2)
    label: {ja: 日割計算後の基本料金, en: Basic charge for the days supplied}
    value: prorate(monthly_basic_charge, days_supplied, length(period))
  daytime_charge:
    clause: 20(3)ロ(ロ)c(b)i
    label: {ja: 昼間時間の電力量料金, en: Daytime energy charge}
    value: 2円99銭/kWh * billed_daytime_energy
  night_charge:
    clause: 20(3)ロ(ロ)c(b)ii
    label: {ja: 夜間時間の電力量料金, en: Night energy charge}
    value: 2円48銭/kWh * billed_night_energy
  total:
    clause: 20(3)ホ(イ)
    label: {ja: 合計, en: Total}
    value: round_down(basic_charge + daytime_charge + night_charge, 1円)
