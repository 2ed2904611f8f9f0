layouts:
  jepx_spot:
    label: {ja: 日本卸電力取引所のスポット市場取引結果, en: JEPX day-ahead results}
    key: start
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      volume:
        label: {ja: 約定総量, en: Volume traded}
        unit: kWh
      system:
        label: {ja: システムプライス, en: System price}
        unit: 円/kWh
      hokkaido:
        label: {ja: エリアプライス北海道, en: Hokkaido area price}
        unit: 円/kWh
      tohoku:
        label: {ja: エリアプライス東北, en: Tohoku area price}
        unit: 円/kWh
      tokyo:
        label: {ja: エリアプライス東京, en: Tokyo area price}
        unit: 円/kWh
      chubu:
        label: {ja: エリアプライス中部, en: Chubu area price}
        unit: 円/kWh
      hokuriku:
        label: {ja: エリアプライス北陸, en: Hokuriku area price}
        unit: 円/kWh
      kansai:
        label: {ja: エリアプライス関西, en: Kansai area price}
        unit: 円/kWh
      chugoku:
        label: {ja: エリアプライス中国, en: Chugoku area price}
        unit: 円/kWh
      shikoku:
        label: {ja: エリアプライス四国, en: Shikoku area price}
        unit: 円/kWh
      kyushu:
        label: {ja: エリアプライス九州, en: Kyushu area price}
        unit: 円/kWh
