article: {clause: 33, ja: 損失率, en: Loss rates}

rules:
  loss_rates:
    clause: 33
    label: {ja: 損失率, en: Loss rates}
    columns:
      voltage:
        label: {ja: 供給電圧, en: Voltage}
        type: voltages
      rate:
        label: {ja: 損失率, en: Loss rate}
        unit: "%"
    table: |
      voltage    | rate
      low        | 7.1%
      high       | 3.8%
      extra_high | 2.5%
