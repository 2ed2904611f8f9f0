article: {clause: 別表3, ja: 契約電力および契約容量の算定方法, en: Power and capacity from a breaker}

facts:
  breaker_current:
    clause: 別表3
    label: {ja: 契約主開閉器の定格電流, en: Rated current of the main breaker}
    unit: A
    above: 0 A

  wiring:
    clause: 別表3
    label: {ja: 供給電気方式, en: Wiring}
    headers: [電気方式, 配線方式]
    choices:
      single_phase_100: {ja: 単相2線式100ボルト, en: "single phase, 100 V", words: [単2-100V, 単相2線100V, 単相2線式100V]}
      single_phase_200: {ja: 単相2線式200ボルト, en: "single phase, 200 V", words: [単2-200V, 単相2線200V, 単相2線式200V]}
      single_phase_three_wire: {ja: 単相3線式100・200ボルト, en: "single phase, three wires", words: [単3, 単三]}
      three_phase: {ja: 3相3線式200ボルト, en: "three phase, 200 V", words: [三相, 三相3線式, 三相200V]}

rules:
  breaker_capacity:
    clause: 別表3
    label: {ja: 定格電流による容量, en: Capacity of a breaker}
    takes: {rated_current: A}
    unit: kVA
    by: wiring
    cases:
      single_phase_100:
        clause: 別表3(1)
        value: rated_current * 100 V
      single_phase_200, single_phase_three_wire:
        clause: 別表3(1)
        value: rated_current * 200 V
      three_phase:
        clause: 別表3(2)
        value: rated_current * 200 V * 1.732

  main_breaker_capacity:
    clause: 別表3
    label: {ja: 主開閉器による容量, en: Capacity of the main breaker}
    value: breaker_capacity(breaker_current)

  main_breaker_power:
    clause: 別表3
    label: {ja: 主開閉器による電力, en: Power of the main breaker}
    about: {ja: 力率は100パーセントとする。, en: At a power factor of 100%.}
    value: main_breaker_capacity * 1 kW / 1 kVA
