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
        # A column of power (kW) under any of these is converted, as the half-hour's mean.
        headers: [使用電力量, ご使用電力量, 使用量, ご使用量, 電気使用量, 電力使用量, 消費電力量, 受電電力量, 買電電力量, 買電量, 有効電力量,
                  30分電力量, 30分使用量, 30分使用電力量, 30分値, 実績電力量, 需要電力量, 需要量, 計量値,
                  買電, 受電量, 購入電力量, エリア需要, エリア総需要量, 当日実績,
                  デマンド, デマンド値, 30分デマンド, 30分デマンド値, 需要電力, 平均電力,
                  usage, consumption, active energy, demand]
        min: 0 kWh
