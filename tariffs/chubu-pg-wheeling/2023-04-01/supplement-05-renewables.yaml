article: {clause: 附則5, ja: 発電量調整供給契約についての特別措置（再生可能エネルギー発電設備）, en: Feed-in generation groups}

results:
  - imbalance_risk_fee
  - forecast_error_fee
  - imbalance_risk_payment
  - earliest_grid_forecast_change

no_calculation:
  - clause: 附則5(1)
    ja: グループの設定方法。fit_source で指定する
    en: How the groups are formed; given as fit_source
  - clause: 附則5(2)
    ja: 接続検討の手続き
    en: Procedure for a connection study
  - clause: 附則5(3)
    ja: 契約変更の手続き。期限は54(2)で算定する
    en: Procedure for a change; 54(2) computes its deadline
  - clause: 附則5(4)
    ja: 承諾書の提出
    en: A letter of consent
  - clause: 附則5(9)
    ja: その他は発電契約者と同じ
    en: All else is as for a generator

readings:
  feed_in_prices_take_tax:
    clause: 附則5(5)ハ
    used:
      ja: 取引所が公表する単価には消費税等を加え、リスク単価と予測誤差対応単価には加えない
      en: The exchange's price takes tax, and the risk and forecast-error rates do not
    why:
      ja: 引用される算定規則の第29条と附則第3条はどちらも税を加えるが、2つの単価には税の定めがない。
      en: Article 29 and Supplementary Provision 3 of the rate ordinance both add tax, and none is mentioned for the two rates.
    other:
      ja: 公表された単価をそのまま使う
      en: The published price is used as it is

  feed_in_price_displaces_contract:
    clause: 附則5(5)ニ
    used:
      ja: 特例発電バランシンググループでは、料金の個別契約がある設備にも取引所の単価を使う
      en: In a feed-in group the exchange's price applies even to a plant with a price contract
    why:
      ja: 附則5(5)ニは27(2)ニの全体に優先し、個別契約の単価はそのただし書にある。
      en: The provision sets aside the whole of 27(2)ニ, and the contract price is a proviso of that item.
    other:
      ja: 個別契約の単価を使う
      en: The contract price applies

  self_planned_risk_is_paid:
    clause: 附則5(6)
    used:
      ja: 自ら計画する卸供給のグループには、インバランスリスク料を当社が支払う
      en: A wholesale group that plans for itself is paid the risk amount
    why:
      ja: (6)ハはこれを余剰電力料金に準じて扱う。
      en: Item (6)ハ treats it like a surplus payment.
    other:
      ja: インバランスリスク料を申し受ける
      en: The risk amount is charged

facts:
  fit_prices:
    clause: 附則5(5)ハ
    label: {ja: 卸電力取引所が公表する単価, en: Feed-in prices published by the exchange}
    headers: [FIT用の単価]
    layout: half_hourly
    columns:
      supplement_3_price:
        clause: 附則5(5)ハただし書
        label: {ja: 算定規則附則第3条の額（税抜き）, en: Supplementary Provision 3 price before tax}
        headers: [附則第3条の額, 附則3条単価]
        unit: 円/kWh
        usual: {min: 0円/kWh, max: 600円/kWh}
      article_29_price:
        label: {ja: 算定規則第29条の額（税抜き）, en: Article 29 price before tax}
        headers: [第29条の額, 29条単価]
        unit: 円/kWh
        usual: {min: 0円/kWh, max: 600円/kWh}

  fit_risk_rates:
    clause: 附則5(5)ホ
    label: {ja: インバランスリスク単価, en: Imbalance risk rates}
    headers: [リスク単価]
    layout: half_hourly
    key: [start, group]
    columns:
      group:
        label: {ja: 発電バランシンググループ, en: Group}
        headers: [グループ, グループ名, BG, BG名, BGコード, 発電BG, バランシンググループ]
        type: generation_groups
      rate:
        label: {ja: 単価（符号つき）, en: Signed rate}
        headers: [単価, リスク単価, インバランスリスク単価]
        unit: 円/kWh
        usual: {min: -100円/kWh, max: 100円/kWh}

  grid_forecast_changed_on:
    clause: 附則5(5)ヌ
    label: {ja: 附則5(5)の適用を開始または終了した日, en: The day the grid's forecast was taken up or given up}
    type: date

rules:
  is_on_grid_forecast:
    clause: 附則5(5)
    label: {ja: 当社が計画を決定する特例発電バランシンググループ, en: A feed-in group on the grid's forecast}
    each: generation_groups
    value: fit_source != none and grid_forecast and not cofiring_since_2016

  groups_paying_feed_in_fees:
    clause: 附則5(5)ロ
    label: {ja: リスク料と確保料を申し受けるグループ, en: Groups that pay the two fees}
    value: generation_groups where is_on_grid_forecast and fit_source != grid_wholesale

  feed_in_group_slots:
    clause: 附則5(5)ハ
    label: {ja: 特例発電バランシンググループの各30分, en: Half-hours of the feed-in groups}
    value: group_slots where group.is_on_grid_forecast

  ordinary_group_slots:
    clause: 附則5(5)ハ
    label: {ja: その他の発電バランシンググループの各30分, en: Half-hours of the other groups}
    value: group_slots where not group.is_on_grid_forecast

  feed_in_published_price:
    clause: 附則5(5)ハ
    label: {ja: 卸電力取引所が公表する額, en: The exchange's published price}
    each: group_slots
    cases:
      - when: group.fit_source == own_contract
        clause: 附則5(5)ハただし書
        value: fit_prices[start].supplement_3_price
      - value: fit_prices[start].article_29_price

  feed_in_unit_price:
    clause: 附則5(5)ハ
    label: {ja: 特例発電バランシンググループの料金単価, en: Unit price of a feed-in group}
    each: group_slots
    reading: feed_in_prices_take_tax
    value: imbalance_price_with_tax(feed_in_published_price)
    other: feed_in_published_price

  feed_in_shortfall_charge:
    clause: 附則5(5)ハ
    label: {ja: 特例発電バランシンググループの補給電力料金, en: Feed-in group shortfall}
    like: ordinary_shortfall_charge
    swap: {ordinary_group_slots: feed_in_group_slots}

  feed_in_surplus_payment:
    clause: 附則5(5)ハ
    label: {ja: 特例発電バランシンググループの余剰電力料金, en: Feed-in group surplus}
    like: ordinary_surplus_payment
    swap: {ordinary_group_slots: feed_in_group_slots}

  feed_in_dispatch_charge:
    clause: 附則5(5)ニ
    label: {ja: 特例発電バランシンググループの給電指令時補給電力料金, en: Dispatch charge of feed-in groups}
    value: >-
      whole_yen(sum(feed_in_group_slots.group_dispatch_amount)
      + sum(single_plant_orders.plant_dispatch_amount where plant.group.is_on_grid_forecast))

  group_month_energy:
    clause: 附則5(5)ホ
    label: {ja: その月の発電量調整受電電力量, en: The group's energy for the month}
    each: generation_groups
    value: sum(group_slots.received_energy where same group)

  group_risk_total:
    clause: 附則5(5)ホ
    label: {ja: インバランスリスク単価による金額の合計, en: The month's energy at the risk rates}
    each: generation_groups
    value: sum(received_energy * fit_risk_rates[start, group].rate for group_slots where same group)

  group_risk_fee:
    clause: 附則5(5)ホ
    label: {ja: インバランスリスク料, en: Imbalance risk fee}
    each: groups_paying_feed_in_fees
    one_line: true
    note:
      ja: "{group_month_energy} × 30分ごとの単価"
      en: "{group_month_energy} at each half-hour's rate"
    value: max(0円, group_risk_total)

  imbalance_risk_fee:
    clause: 附則5(5)ホ
    label: {ja: インバランスリスク料, en: Imbalance risk fee}
    value: whole_yen(sum(groups_paying_feed_in_fees.group_risk_fee))

  group_forecast_error_fee:
    clause: 附則5(5)ホ
    label: {ja: 再生可能エネルギー予測誤差対応調整力確保料, en: Forecast-error fee}
    each: groups_paying_feed_in_fees
    value: group_month_energy * forecast_error_rate

  forecast_error_fee:
    clause: 附則5(5)ホ
    label: {ja: 再生可能エネルギー予測誤差対応調整力確保料, en: Forecast-error fee}
    value: whole_yen(sum(groups_paying_feed_in_fees.group_forecast_error_fee))

  earliest_grid_forecast_change:
    clause: 附則5(5)ヌ
    label: {ja: 次に適用を終了または開始できる日, en: The first day on which the choice may change again}
    value: grid_forecast_changed_on + 1 year

  self_planned_wholesale_groups:
    clause: 附則5(6)
    label: {ja: 自ら計画する卸供給のグループ, en: Wholesale groups that plan for themselves}
    value: generation_groups where fit_source == grid_wholesale and not is_on_grid_forecast

  group_risk_payment:
    clause: 附則5(6)ロ
    label: {ja: インバランスリスク料の支払い, en: Imbalance risk payment}
    each: self_planned_wholesale_groups
    one_line: true
    reading: self_planned_risk_is_paid
    note:
      ja: "{group_month_energy} × 30分ごとの単価"
      en: "{group_month_energy} at each half-hour's rate"
    value: max(0円, group_risk_total)
    other: -max(0円, group_risk_total)

  imbalance_risk_payment:
    clause: 附則5(6)ロ
    label: {ja: 当社が支払うインバランスリスク料, en: Imbalance risk payment}
    value: whole_yen(sum(self_planned_wholesale_groups.group_risk_payment))

  plant_second_meter_energy:
    clause: 附則5(7)ハ
    label: {ja: 区分用の計量器による電力量, en: Energy on the second meter}
    each: plant_slots
    value: generation_meter[start, plant].second_energy

  plant_biomass_energy:
    clause: 附則5(8)イ
    label: {ja: バイオマス分の電力量, en: The biomass share}
    each: plant_slots
    checks:
      - when: not given(plant.second_group)
        refuse: plants
        because:
          ja: "{plant} にはバイオマス比率があるので、残りを入れる second_group が必要です"
          en: "{plant} has a biomass ratio, so it needs a second_group for the rest"
    value: half_hour_as_metered(plant_metered_energy * plant.biomass_ratio, plant.voltage)
