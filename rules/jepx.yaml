# JEPX's yearly files, spot_summary_YYYY.csv and spot_YYYY.csv. Their other columns are left alone.
layouts:
  jepx_spot:
    label: {ja: 日本卸電力取引所のスポット市場取引結果, en: JEPX day-ahead results}
    key: start
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
        # The day of delivery, under either name, and the half-hour's number, from 1 for 00:00.
        headers: [受渡日, 年月日, 時刻コード]
      volume:
        label: {ja: 約定総量, en: Volume traded}
        headers: [約定量]
        unit: kWh
        min: 0 kWh
      system:
        label: {ja: システムプライス, en: System price}
        headers: [システム価格]
        unit: 円/kWh
        below: 1,000円/kWh
      hokkaido:
        label: {ja: エリアプライス北海道, en: Hokkaido area price}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [北海道エリアプライス, 北海道エリア, 北海道]
      tohoku:
        label: {ja: エリアプライス東北, en: Tohoku area price}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [東北エリアプライス, 東北エリア, 東北]
      tokyo:
        label: {ja: エリアプライス東京, en: Tokyo area price}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [東京エリアプライス, 東京エリア, 東京]
      chubu:
        label: {ja: エリアプライス中部, en: Chubu area price}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [中部エリアプライス, 中部エリア, 中部]
      hokuriku:
        label: {ja: エリアプライス北陸, en: Hokuriku area price}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [北陸エリアプライス, 北陸エリア, 北陸]
      kansai:
        label: {ja: エリアプライス関西, en: Kansai area price}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [関西エリアプライス, 関西エリア, 関西]
      chugoku:
        label: {ja: エリアプライス中国, en: Chugoku area price}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [中国エリアプライス, 中国エリア, 中国]
      shikoku:
        label: {ja: エリアプライス四国, en: Shikoku area price}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [四国エリアプライス, 四国エリア, 四国]
      kyushu:
        label: {ja: エリアプライス九州, en: Kyushu area price}
        unit: 円/kWh
        below: 1,000円/kWh
        headers: [九州エリアプライス, 九州エリア, 九州]
