article: {clause: 附則4(2), ja: 揚水発電設備等がある需要場所の料金, en: Charges at a pumped-storage or battery site}

facts:
  storage_loss_rate:
    clause: 附則4(2)
    label: {ja: 揚水等損失率, en: Storage loss rate}
    about: {ja: 指定すると附則4を適用する。, en: Giving it applies 附則4.}
    unit: "%"
    above: 1%
    max: 100%
    or_zero: true

  storage_power:
    clause: 附則4(2)イ(イ)
    label: {ja: 揚水最大電力等, en: Highest power into storage}
    about: {ja: 10 A と 1 kVA は 1 kW として書く。, en: Count 10 A or 1 kVA as 1 kW.}
    unit: kW
    min: 0 kW

  other_power:
    clause: 附則4(2)イ(イ)
    label: {ja: その他最大電力等, en: Highest power for other uses}
    about: {ja: 10 A と 1 kVA は 1 kW として書く。, en: Count 10 A or 1 kVA as 1 kW.}
    unit: kW
    min: 0 kW

  storage_energy:
    clause: 附則4(2)イ(ロ)
    label: {ja: 揚水等接続供給電力量, en: Energy into storage}
    about: {ja: 接続供給電力量の内数。, en: A part of the billed energy.}
    unit: kWh
    default: storage_energy_from_bands
    routine: true
    min: 0 kWh
    require: >-
      not given(storage_daytime_energy) or not given(storage_night_energy)
      or abs(storage_energy - storage_daytime_energy - storage_night_energy) <= 1 kWh
    because:
      ja: 昼間と夜間の合計は {storage_daytime_energy + storage_night_energy} です
      en: Daytime and night add up to {storage_daytime_energy + storage_night_energy}

  storage_daytime_energy:
    clause: 附則4(2)イ(ロ)
    label: {ja: 昼間時間の揚水等接続供給電力量, en: Daytime energy into storage}
    unit: kWh
    min: 0 kWh

  storage_night_energy:
    clause: 附則4(2)イ(ロ)
    label: {ja: 夜間時間の揚水等接続供給電力量, en: Night energy into storage}
    unit: kWh
    min: 0 kWh

rules:
  is_storage_site:
    clause: 附則4(2)
    label: {ja: 附則4の適用, en: 附則4 applies}
    cases:
      - when: not given(storage_loss_rate)
        value: false
      - when: standby_power > 0 kW or has_contract_changes or count(stretches) > 1
        refuse: storage_loss_rate
        because:
          ja: 附則4は、不足電力の補給や期間中の契約・料金の変更とあわせては計算できません
          en: 附則4 cannot be computed together with standby supply, or with a change of contract or rates in the period
      - value: true

  chargeable_power:
    clause: 附則4(2)イ(イ)
    label: {ja: 接続供給課金対象電力, en: Chargeable power}
    unit: kW
    applies: is_storage_site
    cases:
      - reading: chargeable_amounts_are_rounded
        value: whole_kw(storage_power * storage_loss_rate + other_power)
        other: storage_power * storage_loss_rate + other_power

  storage_energy_from_bands:
    clause: 附則4(2)イ(ロ)
    label: {ja: 時間帯別の揚水等接続供給電力量の合計, en: Energy into storage in both bands}
    cases:
      - when: given(storage_daytime_energy) or given(storage_night_energy)
        value: storage_daytime_energy + storage_night_energy
      - refuse: storage_energy
        because:
          ja: 附則4には、揚水等接続供給電力量 storage_energy が必要です
          en: 附則4 needs the energy that went into storage. Give storage_energy

  energy_less_stored:
    clause: 附則4(2)イ(ロ)
    label: {ja: 揚水等の損失分とその他の電力量, en: Storage losses and all other energy}
    takes: {supplied: kWh, stored: kWh}
    checks:
      - when: stored > supplied
        refuse: storage_energy
        because:
          ja: 揚水等接続供給電力量 {stored} が、接続供給電力量 {supplied} をこえています
          en: Energy into storage, {stored}, is more than the {supplied} supplied
    reading: chargeable_amounts_are_rounded
    value: whole_kwh(stored * storage_loss_rate + (supplied - stored))
    other: stored * storage_loss_rate + (supplied - stored)

  chargeable_energy:
    clause: 附則4(2)イ(ロ)
    label: {ja: 接続供給課金対象電力量, en: Chargeable energy}
    unit: kWh
    applies: is_storage_site
    cases:
      - when: service_plan == time_of_use
        value: sum(charged_daytime_energy + charged_night_energy for metered_stretches)
      - value: sum(metered_stretches.charged_energy)

readings:
  chargeable_amounts_are_rounded:
    clause: 附則4(2)
    used:
      ja: 課金対象の電力と、時間帯ごとの電力量は、整数に四捨五入する
      en: Chargeable power and each band's chargeable energy are rounded to whole units
    why: {ja: 6(3)と(4)はすべての電力と電力量に及ぶ, en: 6(3) and (4) cover all power and energy}
    other: {ja: 端数を残す, en: They are left exact}

results: [chargeable_power, chargeable_energy]

no_calculation:
  - {clause: 附則4(1), ja: 適用の条件, en: Conditions}
  - {clause: 附則4(2)ロ, ja: ピークシフト電力は協議値で、上限は20(5)ロと同じ, en: "Peak-shift power is agreed, under the same limit as 20(5)ロ"}
  - {clause: 附則4(2)ハ, ja: 定額に代わるサービスを service に書く, en: The metered service that replaces a flat rate is given as service}
  - {clause: 附則4(4), ja: 計量器の取付け, en: Meters}
  - {clause: 附則4(5), ja: 協議した損失率を metering_loss_rate に書く, en: The agreed rate is given as metering_loss_rate}
