article: {clause: 別表2, ja: 近接性評価地域および近接性評価割引額の算定, en: Proximity districts and the proximity discount}

results:
  - proximity_energy_to_6kv
  - proximity_energy_to_140kv
  - proximity_energy_over_140kv

readings:
  proximity_rounded_by_half_hour:
    clause: 別表2(2)ロ
    used:
      ja: 割引電力量は(イ)から(ハ)の比を順に掛け、30分ごと区分ごとに四捨五入する
      en: The ratios of (イ) to (ハ) multiply in turn, and each half-hour of each class is rounded
    why:
      ja: ハが合計するのは30分ごとの電力量である。調達する電力量は、別表7で修正した調達計画の全量（販売を引く前）とする。
      en: Item ハ adds up a half-hour quantity. The energy procured is all purchases as Appended Table 7 corrects them, before sales.
    other:
      ja: 1月の合計だけを四捨五入する
      en: Only the month's sum is rounded

choices:
  proximity_bands:
    to_6kv: {ja: "6,000 V 以下", en: "Up to 6,000 V"}
    to_140kv: {ja: "6,000 V をこえ 140,000 V 以下", en: "Over 6,000 V up to 140,000 V"}
    over_140kv: {ja: "140,000 V をこえる", en: "Over 140,000 V"}

facts:
  proximity_plants:
    clause: 19(1)ハ(イ)
    label: {ja: 近接性評価の対象とする発電設備等, en: Plants put forward for the proximity discount}
    headers: [近接性評価対象設備]
    key: plant
    default: []
    routine: true
    columns:
      plant:
        label: {ja: 発電設備等, en: Plant}
        headers: [受電地点, 受電地点特定番号, 地点, 発電所, 発電所名, 電源名]
        type: text
      group:
        clause: 別表2(2)ロ(イ)
        label: {ja: 発電バランシンググループ, en: Generation group}
        headers: [グループ, グループ名, BG, BG名, BGコード, 発電BG, バランシンググループ]
        type: text
      prefecture:
        clause: 別表2(1)
        label: {ja: 都道府県（「愛知県」のように）, en: Prefecture as the table spells it}
        headers: [都道府県, 都道府県名, 県]
        type: text
      municipality:
        clause: 別表2(1)
        label: {ja: 市町村（郡名なし）, en: Municipality as the table spells it}
        headers: [市町村, 市区町村, 市町村名]
        type: text
      receiving_voltage:
        clause: 別表2(2)イ
        label: {ja: 受電電圧（標準電圧）, en: Standard receiving voltage}
        headers: [受電電圧, 電圧]
        about:
          ja: 公称電圧ではない。6,600 V の受電は 6,000 V、154,000 V は 140,000 V と書く。
          en: Not the nominal voltage. Write 6,000 V for a 6,600 V line, and 140,000 V for a 154,000 V one.
        unit: V
        above: 0 V
      route:
        label: {ja: 調達の経路, en: How it is bought}
        headers: [経路, 調達経路]
        choices:
          direct: {ja: 発電契約者から直接, en: Directly from the generator}
          fit_wholesale: {ja: 再生可能エネルギー電気卸供給, en: Feed-in wholesale from a named plant}
          intermediary: {ja: 他の事業者等を介して, en: Through an intermediary}
        default: direct
        routine: true

  proximity_meter:
    clause: 別表2(2)ロ(イ)a
    label: {ja: 近接性評価対象発電設備から受電した電力量, en: Energy received from the proximity plants}
    headers: [近接性評価の電力量]
    layout: half_hourly
    key: [start, plant]
    columns:
      plant:
        label: {ja: 発電設備等, en: Plant}
        headers: [受電地点, 受電地点特定番号, 地点, 発電所, 発電所名, 電源名]
        type: proximity_plants
      energy:
        label: {ja: 電力量, en: Energy}
        headers: [受電電力量, 発電電力量, 発電量, 実績値]
        unit: kWh
        min: 0 kWh
        max: 3,000,000 kWh
        usual:
          require: energy not in [65535 kWh, 99999 kWh, 999999 kWh]
          because:
            ja: "{start} の値は、計量器のエラーコードかもしれません"
            en: "At {start}, it may be a meter's error code"

  proximity_plans:
    clause: 別表2(2)ロ(イ)
    label: {ja: 発電バランシンググループの計画値と実績, en: Plans and output of the plants' groups}
    headers: [近接性評価の計画値]
    layout: half_hourly
    key: [start, group]
    columns:
      group:
        label: {ja: 発電バランシンググループ, en: Generation group}
        headers: [グループ, グループ名, BG, BG名, BGコード, 発電BG, バランシンググループ]
        type: text
      planned:
        clause: 別表2(2)ロ(イ)b
        label: {ja: 発電量調整受電計画電力量, en: The whole group's plan}
        headers: [計画値, 発電計画値]
        unit: kWh
        min: 0 kWh
      actual:
        clause: 別表2(2)ロ(イ)b
        label: {ja: 発電量調整受電電力量, en: The whole group's energy}
        headers: [実績値, 発電実績]
        unit: kWh
        min: 0 kWh
      purchased:
        clause: 別表2(2)ロ(イ)a
        label: {ja: その発電契約者から調達する計画値, en: Planned purchase from its seller}
        headers: [調達計画値, 調達計画]
        unit: kWh
        min: 0 kWh
      sales:
        clause: 別表2(2)ロ(イ)a
        label: {ja: その発電契約者が販売する計画値の合計, en: All that seller's planned sales}
        headers: [販売計画値, 販売計画]
        unit: kWh
        min: 0 kWh

rules:
  proximity_districts:
    clause: 別表2(1)
    label: {ja: 近接性評価地域, en: Proximity districts}
    key: [prefecture, municipality]
    columns:
      prefecture:
        label: {ja: 都道府県, en: Prefecture}
        type: text
      municipality:
        label: {ja: 市町村, en: Municipality}
        type: text
      listed:
        label: {ja: 近接性評価地域である, en: Is a proximity district}
        type: yes_no
    table: |
      prefecture | listed | municipality
      "愛知県"   | true   | ["豊橋市", "一宮市", "瀬戸市", "半田市", "春日井市", "豊川市", "津島市", "刈谷市"]
      "愛知県"   | true   | ["安城市", "西尾市", "蒲郡市", "犬山市", "常滑市", "江南市", "小牧市", "稲沢市"]
      "愛知県"   | true   | ["東海市", "大府市", "知立市", "尾張旭市", "高浜市", "岩倉市", "豊明市", "日進市"]
      "愛知県"   | true   | ["田原市", "愛西市", "清須市", "北名古屋市", "弥富市", "みよし市", "あま市", "長久手市"]
      "愛知県"   | true   | ["東郷町", "豊山町", "大口町", "扶桑町", "大治町", "蟹江町", "飛島村", "阿久比町"]
      "愛知県"   | true   | ["東浦町", "南知多町", "美浜町", "幸田町"]
      "静岡県"   | true   | ["静岡市", "浜松市", "富士市", "磐田市", "焼津市", "掛川市", "藤枝市", "袋井市"]
      "静岡県"   | true   | ["湖西市", "御前崎市", "菊川市", "牧之原市", "吉田町"]
      "三重県"   | true   | ["四日市市", "伊勢市", "桑名市", "鈴鹿市", "亀山市", "いなべ市", "木曽岬町", "東員町"]
      "三重県"   | true   | ["朝日町", "玉城町"]
      "岐阜県"   | true   | ["岐阜市", "多治見市", "羽島市", "土岐市", "各務原市", "瑞穂市", "岐南町", "笠松町"]
      "岐阜県"   | true   | ["輪之内町", "安八町", "北方町", "坂祝町", "富加町"]
      "長野県"   | true   | ["岡谷市", "諏訪市", "中野市", "千曲市", "南箕輪村", "坂城町"]
      any        | false  | any

  is_in_proximity_district:
    clause: 別表2(1)
    label: {ja: 近接性評価地域に立地する, en: Stands in a proximity district}
    each: proximity_plants
    checks:
      - when: prefecture in ["愛知", "静岡", "三重", "岐阜", "長野", "Aichi", "Shizuoka", "Mie", "Gifu", "Nagano"]
        refuse: proximity_plants
        because:
          ja: 都道府県は「{prefecture}」ではなく、「愛知県」のように別表2の表記で書きます
          en: Spell the prefecture as Appended Table 2 does, such as 愛知県, in place of {prefecture}
    value: proximity_districts[prefecture, municipality].listed

  proximity_band:
    clause: 別表2(2)イ
    label: {ja: 近接性評価割引単価の区分, en: Voltage class of the discount}
    each: proximity_plants
    type: proximity_bands
    cases:
      - when: receiving_voltage <= 6,000 V
        value: to_6kv
      - when: receiving_voltage <= 140,000 V
        value: to_140kv
      - value: over_140kv

  proximity_rates:
    clause: 別表2(2)イ
    label: {ja: 近接性評価割引単価, en: Proximity discount rates}
    columns:
      band:
        label: {ja: 受電電圧, en: Receiving voltage}
        type: proximity_bands
      rate:
        label: {ja: 単価, en: Rate}
        unit: 円/kWh
    table: |
      band       | rate
      to_6kv     | 63銭/kWh
      to_140kv   | 32銭/kWh
      over_140kv | 17銭/kWh

  proximity_plant_slots:
    clause: 別表2(2)ロ(イ)
    label: {ja: 近接性評価対象発電設備ごとの各30分, en: Half-hours of each eligible plant}
    rows:
      start: imbalance_slots.start
      plant: proximity_plants where proximity_eligible

  proximity_group_plan:
    clause: 別表2(2)ロ(イ)
    label: {ja: その30分のグループの計画値と実績, en: The group's plans for the half-hour}
    each: proximity_plant_slots
    value: proximity_plans[start, plant.group]

  proximity_metered_energy:
    clause: 別表2(2)ロ(イ)a
    label: {ja: 受電した電力量の実績値, en: Energy received from the plant}
    each: proximity_plant_slots
    value: half_hour_as_metered(proximity_meter[start, plant].energy, voltage_class_of(plant.receiving_voltage))

  proximity_purchased_energy:
    clause: 別表2(2)ロ(イ)a
    label: {ja: 契約者が調達する分, en: The contractor's share of it}
    each: proximity_plant_slots
    applies: proximity_group_plan.sales != 0 kWh
    value: proximity_energy_within_plan * proximity_group_plan.purchased / proximity_group_plan.sales

  proximity_energy_within_plan:
    clause: 別表2(2)ロ(イ)b
    label: {ja: 発電計画の範囲内の電力量, en: Energy within the group's plan}
    each: proximity_plant_slots
    cases:
      - when: proximity_group_plan.actual > proximity_group_plan.planned
        value: proximity_metered_energy * proximity_group_plan.planned / proximity_group_plan.actual
      - value: proximity_metered_energy

  proximity_share_kept:
    clause: 別表2(2)ロ(ロ)
    label: {ja: 調達のうち自らの需要にあてる割合, en: Share of purchases not sold on}
    each: imbalance_slots
    checks:
      - when: not given(demand_trades)
        refuse: demand_trades
        because:
          ja: 近接性評価割引の算定には、契約者の調達計画と販売計画が必要です
          en: The proximity discount needs the contractor's purchases and sales
    cases:
      - when: demand_purchases <= planned_target_energy
        value: 1
      - when: planned_target_energy <= 0 kWh
        value: 0
      - value: planned_target_energy / demand_purchases

  proximity_share_used:
    clause: 別表2(2)ロ(ハ)
    label: {ja: 計画のうち実際に使用した割合, en: Share of the plan that was used}
    each: imbalance_slots
    cases:
      - when: target_energy >= planned_target_energy
        value: 1
      - when: target_energy <= 0 kWh
        value: 0
      - value: target_energy / planned_target_energy

  proximity_band_slots:
    clause: 別表2(2)ロ
    label: {ja: 区分ごとの各30分, en: Half-hours of each voltage class}
    rows:
      start: imbalance_slots.start
      band: proximity_plants.proximity_band where proximity_eligible

  proximity_exact_energy:
    clause: 別表2(2)ロ
    label: {ja: 端数処理前の近接性評価割引電力量, en: Discount energy before rounding}
    each: proximity_band_slots
    value: >-
      sum(proximity_plant_slots.proximity_purchased_energy where same start and plant.proximity_band == band)
      * imbalance_slots[start].proximity_share_kept * imbalance_slots[start].proximity_share_used

  proximity_band_energy:
    clause: 別表2(2)ハ
    label: {ja: その月の近接性評価割引電力量, en: Discount energy for the month}
    each: proximity_rates
    applies: count(proximity_plants where proximity_eligible and proximity_band == band) > 0
    cases:
      - reading: proximity_rounded_by_half_hour
        value: sum(whole_kwh(proximity_exact_energy) for proximity_band_slots where same band)
        other: whole_kwh(sum(proximity_band_slots.proximity_exact_energy where same band))

  proximity_energy_to_6kv:
    clause: 別表2(2)ハ
    label: {ja: "近接性評価割引電力量（6,000 V 以下）", en: "Discount energy up to 6,000 V"}
    value: proximity_rates[to_6kv].proximity_band_energy

  proximity_energy_to_140kv:
    clause: 別表2(2)ハ
    label: {ja: "近接性評価割引電力量（140,000 V 以下）", en: "Discount energy up to 140,000 V"}
    value: proximity_rates[to_140kv].proximity_band_energy

  proximity_energy_over_140kv:
    clause: 別表2(2)ハ
    label: {ja: "近接性評価割引電力量（140,000 V 超）", en: "Discount energy over 140,000 V"}
    value: proximity_rates[over_140kv].proximity_band_energy

  proximity_band_discount:
    clause: 別表2(2)ハ
    label: {ja: 近接性評価割引額, en: Proximity discount}
    each: proximity_rates
    value: proximity_band_energy * rate
