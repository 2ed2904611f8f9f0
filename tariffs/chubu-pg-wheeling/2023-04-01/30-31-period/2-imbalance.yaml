article: {clause: 30(2), ja: 計画差対応電力料金等の算定期間, en: The period of the imbalance charges}

layouts:
  half_hourly:
    label: {ja: 30分ごとの表, en: A table by the half-hour}
    key: start
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment

rules:
  imbalance_period:
    clause: 30(2)
    label: {ja: インバランスの算定期間, en: Imbalance period}
    checks:
      - when: month(first(period)) != month(last(period))
        refuse: period
        because:
          ja: インバランスと近接性評価割引は暦月ごとに算定します。{period} は月をまたいでいます
          en: Imbalance and the proximity discount are settled by calendar month, and {period} crosses the end of one
    value: period

  imbalance_slots:
    clause: 30(2)
    label: {ja: 算定期間の各30分, en: Half-hours of the imbalance period}
    rows:
      start: half_hours(imbalance_period)
