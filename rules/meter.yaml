layouts:
  half_hour_energy:
    label: {ja: 30分ごとの電力量, en: Energy by the half-hour}
    key: start
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      energy:
        label: {ja: 電力量, en: Energy}
        unit: kWh
        require: energy >= 0 kWh
        because: {ja: 電力量は負の値になりません, en: Metered energy is never negative}
