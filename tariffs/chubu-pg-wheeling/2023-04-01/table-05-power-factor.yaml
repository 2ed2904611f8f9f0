article: {clause: 別表5, ja: 平均力率の算定式, en: Average power factor}

uses:
  - from: average_power_factor
    clause: 別表5
    with:
      active_energy: active_energy
      reactive_energy: reactive_energy
      whole_percent: whole_percent

facts:
  active_energy:
    clause: 別表5
    label: {ja: 有効電力量, en: Active energy}
    about: {ja: 毎日8時から22時までの合計。予備による分を含める。, en: "From 08:00 to 22:00 on every day, the reserve line included."}
    unit: kWh
    default: meter_active_energy
    routine: true
    min: 0 kWh
    usual:
      require: active_energy <= metered_energy + metered_reserve_energy + 1 kWh
      because:
        ja: "期間全体の電力量 {metered_energy + metered_reserve_energy} を上回ります"
        en: "It is more than the whole period's energy, {metered_energy + metered_reserve_energy}"

  reactive_energy:
    clause: 別表5
    label: {ja: 無効電力量, en: Reactive energy}
    about: {ja: 毎日8時から22時までの遅れの合計。, en: "Lagging only, from 08:00 to 22:00 on every day."}
    unit: kvarh
    default: meter_reactive_energy
    routine: true
    min: 0 kvarh

rules:
  meter_has_reactive_energy:
    clause: 別表5
    label: {ja: 30分値に無効電力量がある, en: The meter table has reactive energy}
    value: given(meter) and any(given(meter[start].reactive_energy) for slots)

  meter_active_energy:
    clause: 別表5
    label: {ja: 30分値による有効電力量, en: Active energy in the meter table}
    cases:
      - when: given(meter)
        value: sum(slots.slot_metered_energy where is_power_factor_time)
      - refuse: active_energy
        because:
          ja: 力率の算定には、無効電力量とあわせて active_energy が必要です
          en: To find the power factor, give active_energy as well as reactive_energy

  meter_reactive_energy:
    clause: 20(3)ニ(イ)
    label: {ja: 30分値による無効電力量, en: Lagging reactive energy in the meter table}
    cases:
      - when: meter_has_reactive_energy
        value: sum(max(0 kvarh, meter[start].reactive_energy) for slots where is_power_factor_time)
      - refuse: reactive_energy
        because:
          ja: 力率の算定には、有効電力量とあわせて reactive_energy が必要です
          en: To find the power factor, give reactive_energy as well as active_energy

amends:
  average_power_factor:
    - when: not (given(active_energy) or given(reactive_energy) or meter_has_reactive_energy)
      refuse: power_factor
      because:
        ja: 力率が必要です。power_factor か、active_energy と reactive_energy か、無効電力量の列のある meter を指定してください
        en: The power factor is needed. Give power_factor, or active_energy and reactive_energy, or a meter table with reactive_energy
