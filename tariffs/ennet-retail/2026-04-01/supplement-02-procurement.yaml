article: {clause: 附則2, ja: 電源調達代行, en: Market-linked and hybrid menus}

results: [procured_energy, adjusted_energy, market_equivalent_price, procurement_charge]

facts:
  menu:
    clause: 附則2(1)
    label: {ja: メニュー, en: Menu}
    choices:
      standard: {ja: 標準, en: Standard, words: [固定, 通常]}
      market: {ja: 市場調達, en: Market-linked, words: [市場連動, 市場連動型]}
      vertical_hybrid: {ja: 縦型ハイブリッド, en: Vertical hybrid}
      horizontal_hybrid: {ja: 横型ハイブリッド, en: Horizontal hybrid}
    default: standard
    routine: true

  base_contract_power:
    clause: 附則2(2)ホ
    label: {ja: ベース供給契約電力, en: Contract power of the base supply}
    unit: kW
    min: 0 kW

  procurement_start_hour:
    clause: 附則2(2)ト
    label: {ja: 代行適用時間の開始, en: Hour at which market pricing starts}
    about: {ja: 8時30分は 8.5 と書く。, en: Write 8.5 for 08:30.}
    unit: number
    min: 0
    below: 24

  procurement_end_hour:
    clause: 附則2(2)ト
    label: {ja: 代行適用時間の終了, en: Hour at which it ends}
    about:
      ja: 開始より小さい値は日をまたぐ時間帯を表す。平日かどうかは、各30分の日付でみる。
      en: An hour before the start runs over midnight. Each half-hour's own date must be a weekday.
    unit: number
    min: 0
    max: 24
    require: procurement_end_hour != procurement_start_hour
    because: {ja: 開始とは異なる値です, en: It differs from the start}

  procured_energy_rate:
    clause: 附則2(4)
    label: {ja: 市場調達分の電力量料金単価, en: Energy rate of the market part}
    unit: 円/kWh
    usual: {min: 0円/kWh, max: 100円/kWh}

  spot_prices:
    clause: 附則2(6)
    label: {ja: JEPX のスポット市場価格, en: JEPX day-ahead prices}
    headers: [スポット価格, JEPX価格, 市場価格]
    about:
      ja: JEPX の年度別ファイル（spot_summary_年度.csv）をそのまま指定する。最長で請求該当月の5か月前からの価格を使うので、4月分から8月分では前年度のファイルも並べる。
      en: JEPX's yearly file, spot_summary_YEAR.csv, as it is published. A rider looks back as far as five months before the billing month, so from April to August list the year before too.
    layout: jepx_spot

  retailer_prices:
    clause: 附則2(6)ただし書
    label: {ja: 当社が決定した値, en: Prices that the retailer set}
    headers: [当社決定単価]
    about:
      ja: 市場の価格によりがたい30分だけを書く。そのエリアプライス（税込）に代わる。
      en: List only the half-hours for which the market's price cannot be used. Each replaces the area price with its tax.
    default: []
    routine: true
    key: start
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      price:
        label: {ja: 単価（税込）, en: Price with tax}
        headers: [単価, 価格]
        unit: 円/kWh
        usual: {min: 0円/kWh, max: 600円/kWh}

  wheeling_loss_rate:
    clause: 附則2(6)
    label: {ja: 託送供給等約款の損失率, en: Loss rate of the wheeling terms}
    unit: "%"
    min: 0.2%
    below: 100%
    or_zero: true
    usual: {max: 20%}

rules:
  is_procured:
    clause: 附則2(1)
    label: {ja: 電源調達代行の適用, en: Some energy is bought on the market}
    cases:
      - when: menu == standard
        value: false
      - when: area == okinawa
        refuse: area
        because:
          ja: 沖縄には JEPX のエリアプライスがないので、このメニューは計算できません
          en: JEPX has no price for Okinawa, so this menu cannot be priced there
      - reading: what_is_procured
        value: true

  is_hybrid:
    clause: 附則2(1)
    label: {ja: ハイブリッドメニュー, en: A hybrid menu}
    value: is_procured and menu != market

  base_supply_energy:
    clause: 附則2(2)ヘ
    label: {ja: ベース供給電力量, en: Base supply of a half-hour}
    unit: kWh
    value: whole_kw(base_contract_power) * 1 h / 2

  is_contract_hour:
    clause: 附則2(2)ト
    label: {ja: 契約で定める時間帯, en: Within the contract's hours}
    takes: {hour: number}
    cases:
      - when: procurement_start_hour < procurement_end_hour
        value: procurement_start_hour <= hour < procurement_end_hour
      - value: hour >= procurement_start_hour or hour < procurement_end_hour

  is_weekday_in_table:
    clause: 附則2(2)ト
    label: {ja: 条項が挙げる別表に平日とある時間, en: Called a weekday by a table that the clause names}
    each: slots
    cases:
      - when: area == hokuriku or (given(adjustment_rider) and adjustment_rider == rider_26)
        value: false
      - when: area == chugoku and is_summer(date(start)) and time(start) in hours.peak_hours
        value: false
      - value: is_working_day(date(start))

  is_procurement_time:
    clause: 附則2(2)ト
    label: {ja: 代行適用時間（平日のうち契約で定める時間帯）, en: In the contract's market hours on a weekday}
    about:
      ja: 平日のうち契約で定める時間帯。土曜日、日曜日、祝日と別表に掲げる日を除く。
      en: The contract's hours on weekdays, which leaves out Saturdays, Sundays, national holidays and listed days.
    each: slots
    reading: meaning_of_weekday
    value: is_working_day(date(start)) and is_contract_hour((time(start) - 00:00) / 1 h)
    other: is_weekday_in_table and is_contract_hour((time(start) - 00:00) / 1 h)

  slot_procured_energy:
    clause: 附則2(4)
    label: {ja: 30分ごとの市場調達分, en: Market part of the half-hour}
    each: slots
    by: menu
    cases:
      standard: 0 kWh
      market: slot_supplied_energy
      vertical_hybrid:
        - when: is_procurement_time
          value: slot_supplied_energy
        - value: 0 kWh
      horizontal_hybrid:
        clause: 附則2(3)ロ
        value: max(0 kWh, slot_supplied_energy - base_supply_energy)

  slot_fixed_energy:
    clause: 附則2(4)
    label: {ja: 30分ごとの市場調達分以外の電力量, en: The rest of the half-hour's energy}
    each: slots
    value: slot_supplied_energy - slot_procured_energy

  procured_energy:
    clause: 附則2(4)
    label: {ja: 電源調達代行の使用電力量, en: Energy bought on the market}
    unit: kWh
    applies: is_procured
    cases:
      - when: menu == market
        clause: 附則2(4)(i)
        reading: monthly_energy_rounding
        value: sum(billed_bands.band_energy)
        other: whole_kwh(supplied_energy)
      - reading: monthly_energy_rounding
        value: whole_kwh(sum(slots.slot_procured_energy))

  procured_energy_charge:
    clause: 附則2(4)
    label: {ja: 電力量料金（市場調達分）, en: Energy charge on the market part}
    value: to_sen(procured_energy * procured_energy_rate)

  slot_procured_backup_energy:
    clause: 附則2(4)
    label: {ja: 30分ごとの自家発補給電力の市場調達分, en: Market part of the half-hour's backup}
    each: slots
    by: menu
    cases:
      market: slot_billed_backup_energy
      standard, vertical_hybrid:
        - when: is_procurement_time
          value: slot_billed_backup_energy
        - value: 0 kWh
      horizontal_hybrid:
        clause: 附則2(3)ロ
        value: max(0 kWh, slot_supplied_energy + slot_billed_backup_energy - base_supply_energy) - slot_procured_energy

  procured_backup_energy:
    clause: 附則2(4)
    label: {ja: 自家発補給電力の市場調達分, en: Backup energy bought on the market}
    cases:
      - when: menu == market or not backup_used
        value: backup_energy
      - value: whole_kwh(sum(slots.slot_procured_backup_energy))

  adjusted_energy:
    clause: 附則2(5)
    label: {ja: 燃料費等調整の対象となる使用電力量, en: Energy that bears the adjustment}
    unit: kWh
    cases:
      - when: is_procured
        reading: what_is_procured
        value: billed_energy - procured_energy
        other: billed_energy - procured_energy - procured_backup_energy
      - value: billed_energy

  market_equivalent_price:
    clause: 附則2(6)
    label: {ja: 市場相当単価, en: Market-equivalent price}
    each: slots
    unit: 円/kWh
    applies: is_procured
    cases:
      - when: given(retailer_prices) and given(retailer_prices[start])
        clause: 附則2(6)ただし書
        value: round(retailer_prices[start].price / (1 - wheeling_loss_rate), 1銭/kWh)
      - value: round(spot_prices[start][area] * (1 + consumption_tax_rate) / (1 - wheeling_loss_rate), 1銭/kWh)

  procured_slots:
    clause: 附則2(6)
    label: {ja: 市場価格を適用する各30分, en: Half-hours priced on the market}
    value: slots where menu != vertical_hybrid or is_procurement_time

  market_cost:
    clause: 附則2(6)
    label: {ja: 電源調達代行料金, en: Market procurement charge}
    note:
      ja: "{procured_energy} × 30分ごとの市場相当単価"
      en: "{procured_energy} at half-hourly prices"
    one_line: true
    value: sum(market_equivalent_price * slot_procured_energy for procured_slots)

  backup_market_cost:
    clause: 附則2(6)
    label: {ja: 自家発補給 電源調達代行料金, en: Backup market procurement charge}
    note:
      ja: "{procured_backup_energy} × 30分ごとの市場相当単価"
      en: "{procured_backup_energy} at half-hourly prices"
    one_line: true
    value: sum(market_equivalent_price * slot_procured_backup_energy for procured_slots)

  procurement_charge:
    clause: 附則2(6)
    label: {ja: 電源調達代行料金, en: Market procurement charge}
    unit: 円
    applies: is_procured
    cases:
      - reading: what_is_procured
        value: to_sen(market_cost)
        other: to_sen(market_cost + backup_market_cost)

readings:
  what_is_procured:
    clause: 附則2
    used:
      ja: 市場で調達するのは常時と予備の電力量で、自家発補給は含めない
      en: The menus cover regular and reserve energy but not backup
    why:
      ja: (1) が変えるのは 6(2) だけなので、自家発補給は自らの単価と調整額による。(6) の注の「縦型」は、負荷追随供給のある横型の誤りと読む。単価は税と損失を入れてから一度、合計も一度だけ丸める。沖縄にはエリアプライスがない
      en: (1) touches 6(2) alone, so backup keeps its rates and its adjustment. The note in (6) says vertical but must mean horizontal, the only menu with load-following energy. The price is rounded once, after tax and loss, and the sum once. Okinawa has no area price
    other:
      ja: 自家発補給電力も市場で調達し、その分には燃料費等調整額に代えて電源調達代行料金をかける
      en: Backup is procured too, and that part bears the market price in place of the adjustment

  meaning_of_weekday:
    clause: 附則2(2)ト
    used: {ja: 平日は土曜日、日曜日、祝日と別表に掲げる日を除く日とする, en: "A weekday is any day but a Saturday, Sunday, national holiday or listed day"}
    why:
      ja: 平日の行がない北陸、中国の週末別のピーク時間、この条項が挙げていない附則26でも、同じ意味にとる
      en: The same holds in Hokuriku, whose table has no such row, in the peak of Chugoku's WE plan, and under rider 26, which the clause omits
    other:
      ja: 別表に平日とある時間に限り、北陸、附則26と中国の夏季のピーク時間には代行適用時間がないものとする
      en: Only what the table calls a weekday counts, so no hour is priced on the market in Hokuriku, under rider 26 or in Chugoku's summer peak
