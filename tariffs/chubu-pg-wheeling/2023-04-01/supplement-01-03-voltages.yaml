article: {clause: 附則3, ja: 受電電圧および供給電圧についての特別措置, en: Older standard voltages}

no_calculation:
  - clause: 附則1
    ja: この約款の実施期日。実施期日は版の in_force_from である
    en: Commencement. The date is the version's in_force_from
  - clause: 附則2
    ja: 標準周波数についての特別措置。50ヘルツの区域。supply_frequency で指定する
    en: 50 Hz districts. The districts on 50 Hz; given as supply_frequency

rules:
  rated_voltage:
    clause: 附則3
    label: {ja: 供給条件を準用する標準電圧, en: The standard voltage whose terms apply}
    cases:
      - when: connection_voltage in [10,000 V, 40,000 V]
        value: 20,000 V
      - when: connection_voltage == 60,000 V
        value: 70,000 V
      - value: connection_voltage
