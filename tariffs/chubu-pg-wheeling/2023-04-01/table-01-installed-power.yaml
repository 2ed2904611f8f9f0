article: {clause: 別表1, ja: 契約設備電力の算定, en: Installed power}

facts:
  limiter_current:
    clause: 別表1(1)
    label: {ja: 電流制限器等の電流, en: Current of the limiter or limiting meter}
    unit: A
    above: 0 A

rules:
  installed_power:
    clause: 別表1(1)
    label: {ja: 契約設備電力, en: Installed power}
    unit: kW
    cases:
      - when: given(limiter_current)
        clause: 別表1(1)ロ
        value: whole_kw(limiter_current * 100 V * 1 kW / 1 kVA)
      - clause: 別表1(1)ハ
        value: whole_kw(main_breaker_power)

results: [installed_power]

no_calculation:
  - {clause: 別表1(1)イ, ja: 算式はロと同じで、制限される電流を limiter_current に書く, en: "The formula is that of ロ, with the meter's limit given as limiter_current"}
  - {clause: 別表1(2), ja: 負荷設備からの判断, en: A judgement from the equipment}
