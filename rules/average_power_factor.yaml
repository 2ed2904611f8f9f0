# A month's power factor from its active and reactive energy, with each figure rounded to a whole number on the way.

facts:
  active_energy:
    label: {ja: 有効電力量, en: Active energy}
    unit: kWh
    min: 0 kWh

  reactive_energy:
    label: {ja: 無効電力量, en: Reactive energy}
    unit: kvarh
    min: 0 kvarh

rules:
  whole_active_energy:
    label: {ja: 四捨五入した有効電力量, en: Active energy in whole kWh}
    type: number
    value: round(active_energy / 1 kWh, 1)

  whole_reactive_energy:
    label: {ja: 四捨五入した無効電力量, en: Reactive energy in whole kvarh}
    type: number
    value: round(reactive_energy / 1 kvarh, 1)

  apparent_energy:
    label: {ja: 皮相電力量, en: Apparent energy}
    value: round(sqrt(whole_active_energy * whole_active_energy + whole_reactive_energy * whole_reactive_energy), 1)

  whole_percent:
    label: {ja: 1パーセント単位の四捨五入, en: Rounded to 1%}
    takes: {share: "%"}
    value: round(share, 1%)

  average_power_factor:
    label: {ja: 平均力率, en: Average power factor}
    unit: "%"
    cases:
      - when: whole_active_energy == 0
        value: 85%
      - value: whole_percent(whole_active_energy / apparent_energy)
