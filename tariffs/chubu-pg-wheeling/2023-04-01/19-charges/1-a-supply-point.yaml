article: {clause: 19(1)ロ, ja: 供給地点ごとの料金, en: What one supply point is billed}

rules:
  supply_point_bill:
    clause: 19(1)ロ
    label: {ja: 送電サービス料金と契約超過金, en: Supply-point bill}
    about:
      ja: 接続送電サービス料金（臨時を含む）、予備送電サービス料金、契約超過金を、それぞれ円未満を切り捨ててから合計する。消費税等相当額を含む。
      en: The connection or temporary service charge, the reserve charge and the excess charge are each cut to whole yen before they are added. Consumption tax is included.
    unit: 円
    value: service_charge + reserve_charge + excess_charge

results: [supply_point_bill]
