facts:
  consumption_tax_rate:
    clause: 消費税法29
    label: {ja: 消費税等の税率, en: Consumption tax rate}
    about:
      ja: 消費税と地方消費税を合わせた税率。既定値は2019年10月1日からの標準税率。
      en: National and local tax together. The default is the standard rate since 2019-10-01.
    unit: "%"
    default: 10%
    min: 1%
    max: 100%
    or_zero: true
    usual: {max: 20%}
