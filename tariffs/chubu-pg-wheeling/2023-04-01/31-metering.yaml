article: {clause: 31, ja: 計量, en: Metering}

no_calculation:
  - clause: 31
    ja: 計量の方法。計量値は入力する
    en: How energy is metered; the readings are facts
