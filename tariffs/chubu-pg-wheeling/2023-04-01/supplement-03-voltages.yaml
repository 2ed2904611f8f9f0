article: {clause: 附則3, ja: 受電電圧および供給電圧についての特別措置, en: Older standard voltages}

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
