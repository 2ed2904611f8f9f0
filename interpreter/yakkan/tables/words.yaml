# The words by which yakkan finds its way in a table file. Case, width, spaces, brackets and _ do not matter.
# A column's own names are not here: they are its `label` and `headers`, as in rules/meter.yaml and rules/jepx.yaml.

# Headers that say when a half-hour is. A word for a time may have one for a start or an end after it: 時間帯_自, 時刻(終了).
time_headers:
  start: [start, starts, start time, interval start, period start, begin, from, 開始, 開始日時, 開始時刻, 開始時間, 始期, 自]
  end: [end, ends, end time, interval end, period end, until, to, 終了, 終了日時, 終了時刻, 終了時間, 終期, 至]
  # Half-hours numbered from 1, which is 00:00 to 00:30. JEPX's 時刻コード is one.
  slot: [時刻コード, 時間コード, 時間帯コード, コマ, コマ番号, コマNo, 30分コマ, 時間コマ, 時刻コマ, 時限, slot, slot number, time code]
  date: [date, delivery date, reading date, 日付, 日付け, 年月日, 受渡日, 対象日, 対象年月日, 取得年月日, 計測日, 計量日, 測定日,
         使用日, ご使用日, 使用年月日, ご使用年月日, 実績日, 開始日, 月日]
  # A time, or a date with a time, that may be either end of its half-hour.
  time: [time, datetime, date and time, timestamp, time of day, interval, period, 日時, 時刻, 時間, 時間帯, 時分, 年月日時, 年月日時分,
         日付時刻, 計測日時, 計測時刻, 計量日時, 計量時刻, 測定日時, 測定時刻, 対象日時, 対象時刻, 対象時間帯]
  year_month: [year month, 年月, 対象年月]
  year: [year, 年, 西暦]
  month: [month, 月]
  day: [day, 日]
  hour: [hour, 時]
  minute: [minute, 分]

# Written beside the number of a half-hour, as in 第1コマ.
slot_affixes: [時刻コード, コマ, 時限, 第, 目, slot, no]

# A row so labelled adds up others, and is left out.
totals: [total, totals, subtotal, grand total, sum, 計, 合計, 小計, 総計, 総合計, 日計, 日合計, 月計, 月合計, 月間合計, 年計, 累計,
         平均, average]
# So is one whose label, less any brackets, starts or ends with one of these: 合計(2件), 中部 小計.
total_affixes: [合計, 小計, 総計, subtotal]
# One whose label ends with one of these is taken for a subtotal, and named in a warning: 高圧計, East total.
subtotal_endings: [計, 平均, total, totals, average]
# But these are the ends of names and of instruments: 山田設計, 電力量計.
not_totals: [設計, 時計, 会計, 統計, 家計, 主計, 生計, 推計, 量計, 力計, 度計, 電流計, 電圧計, 気圧計, 水圧計, 率計, 積算計, 記録計, 日射計, 風速計, 水位計,
             デマンド計, 余計]
# A total whose label holds one of these is not the sum of all the rows.
partial_totals: [小計, 日計, 日合計, 累計, 平均, subtotal, average]
# Among half-hours, so is a row whose label holds one of these.
summaries: [total, sum, average, mean, max, min, 合計, 小計, 総計, 日計, 月計, 累計, 日量, 平均, 最大, 最小, 最高, 最低]
# A column so headed holds remarks. Every kind of table passes over it, with no warning.
memos: [備考, 備考欄, メモ, メモ欄, 注記, 注, 注釈, コメント, 特記事項, 特記, 補足, 補足事項, 連絡事項, 説明, memo, note, notes, remark, remarks, comment, comments]
# But a remark with one of these may mean that its row is not to count, and is quoted in a warning.
withdrawals: [辞退, 取消, 取り消, 取下, 取り下, 撤回, 失格, 除外, 対象外, 削除, withdrawn, cancelled, canceled, excluded, deleted, disqualified]
# A line that starts so is a remark.
remarks: ["※", "*", "#", "//", "```", "注", "(注", 備考, 単位, "(単位", "unit:", "(unit", 出典, 以上, 以下余白, note, source]

# An empty cell, in any column but one of text.
dashes: ["-", "--", "---", "ー", "―", "—", "–", "‐"]
# A list with no items, or a table with no rows.
no_items: ["[]", none, なし, 無し]
# A reading that was not taken. It is an error once a rule reads it.
not_measured: [欠測, 欠損, 未計測, 未取得, 未確定, データなし, n/a, na, "#n/a", nan, "null", none, "*", "**", "***", "****"]
# A number format may show 0 as one of these, and mean no more than 0.
zeros: [ゼロ, 零, 無料, 無償, zero, nil, free]
# A figure that is still to come. A row with one is a row of data, and not the header of another table.
undecided: [未定, 不明, 未確認, 未回答, 調整中, 確認中, 辞退, 取消, なし, tbd, tba, unknown, pending, withdrawn, "?"]

"yes": ["true", "yes", "y", "1", はい, あり, 有, 有り, 該当, 真, ○, 〇, ◯]
"no": ["false", "no", "n", "0", いいえ, なし, 無, 無し, 非該当, 偽, ×, ✕]

# These announce the unit of a whole sheet, or head a column of units.
unit_headers: [単位, unit, units]
# So does a header that is one of these.
unit_columns: [計測単位, 計量単位, 電力量単位, 使用量単位, 表示単位, unit of measure, unit of measurement, uom]
# These head a column of time zones, or announce the zone in a title.
zone_headers: [タイムゾーン, time zone, tz, utc offset]
# A zone that is announced with one of these is Japan's.
in_japan: [日本, 東京, 大阪, 現地, ローカル, japan, tokyo, osaka, local]
# Other spellings of units.
units: {JPY: 円, "¥": 円, "\\": 円, ヵ月: months, カ月: months, ケ月: months, 箇月: months, hr: h, hrs: h, トン: t}
multiples: {十: "10", 百: "100", 千: "1000", 万: "10000", 百万: "1000000", 千万: "10000000", 億: "100000000", 十億: "1000000000"}
# A title or a header with one of these gives a factor by which the readings may still have to be multiplied.
factors: [乗率, 倍率, 乗数, 変成比, 変流比, 変圧比, CT比, VT比, PT比, 計器定数, 計器係数, 換算係数, パルス定数, パルス係数, パルス重み, パルスレート,
          パルス単位, 合成比,
          multiplier, multiplying factor, multiplication factor, scale factor, scaling factor, meter factor, meter constant,
          CT ratio, VT ratio, PT ratio, pulse weight]
# So does a header that is only one of these.
factor_headers: [係数, 定数, 倍数, 補正係数, 換算率, スケール, CT, VT, PT, factor, mult, scale, scaling, ratio, coefficient]
# Units that a title spells out.
unit_phrases: {thousands of yen: 千円, thousand yen: 千円, millions of yen: 百万円, million yen: 百万円}
# These may stand in a header's brackets, alone or beside a unit, and change nothing.
asides: [30分値, 30分間, 30分, 30min, 平均, average, avg, 実績値, 実績, 確定値, 必須, 任意, 日本時間, JST, 回, 件, 個, 台, 灯, 時,
         yyyy/mm/dd, yyyy-mm-dd, yyyymmdd, "hh:mm", 1-48]

# A header or title with one of these holds power. It is not read as energy until its unit is known.
power: [デマンド, 需要電力, 平均電力, エリア需要, 瞬時, demand]
# A header with one of these holds energy, whatever a title says.
energy: [電力量, energy]
# A title with one of these gives a figure of the site, so its unit is not that of the readings.
about_the_site: [契約電力, 契約容量, 設備, 定格, 目標, contract, capacity]
# A title with one of these may give the highest reading, and not describe them all.
peaks: [最大, ピーク, max, peak]
# A column with one of these is never taken for the readings on the strength of its unit alone.
other_series: [指示, 指針, 積算, 累計, 累積, 合計, 前年, 前月, 前日, 予測, 予想, 計画, 逆潮, 売電, 送電, 発電, 無効, 単価, 料金,
               register, cumulative, total, previous, forecast, plan, export, generation, reactive]
# Beside the readings, a column of energy with one of these may be what was supplied, where the readings are what was used.
supplied: [買電, 受電, 購入, 系統, 取引, 順潮, 商用, import, purchase, bought, grid]
# A column with one of these may be a later or a corrected version of one that was read.
revised: [訂正, 修正, 変更, 補正, 改定, 調整後, 確定, 確報, 最終, 新, 税込, 税抜, revised, corrected, adjusted, amended, final, new, billed]
# Under a header or title with one of these, numbers that never fall are a meter's running total.
registers: [指示, 指針, 積算, 累計, 累積, register, cumulative]
# A title with one of these says that the times are ends.
said_ends: [終了時刻, 終了時間, 終了時点, 終わりの時刻, 直前30分, 直前の30分, end time, interval end, period end, end of the interval]
# A date in a title with one of these is when the file was made, not what it covers.
made_on: [出力, 作成, 更新, 印刷, 発行, ダウンロード, export, created, generated, updated, printed, downloaded]

# A column whose header has one of these says how each reading was taken.
status_headers: [状態, 状況, ステータス, 結果, フラグ, 品質, 判定, データ区分, 計量区分, 収集区分, 取得区分, データ種別,
                 属性, status, flag, quality, qc]
# Under a header that is one of these, "no" marks a reading that was not taken.
valid_headers: [有効, 有効フラグ, 正常, 正常フラグ, データ有無, 収集, 収集有無, 取得, 取得有無, 受信, valid, is valid, ok]
# A status with one of these marks a reading that was not taken, and so does "yes" under such a header.
failed: [欠測, 欠損, 欠落, 未計測, 未計量, 未測定, 未検針, 計測不能, 計量不能, 未取得, 未収集, 未受信, データなし, 異常, エラー, 失敗, 不良, 故障, 通信断,
         未到達, 未着, タイムアウト, missing, error, fail, invalid, no data, no reading, timeout]
# So does a status that is only one of these.
failed_marks: [欠, 無効, ng, bad, err]
# A status with one of these marks a reading that was worked out, and not measured.
estimated: [推定, 推計, 補完, 補間, 補正, 協定, 暫定, estimate, interpolate, substitute, provisional]
# A status that is one of these is in order.
sound: [正常, 正常値, 実測, 実測値, 実績, 確定, 確定値, 有効, 成功, 良, 済, 欠測なし, 欠測無し, 欠測無, 異常なし, 異常無し, エラーなし,
        ok, good, valid, normal, actual, measured, success, no error]

# The year before each era's first.
eras: {令和: "2018", R: "2018", 平成: "1988", H: "1988", 昭和: "1925", S: "1925"}

# A portfolio's rows that have no column headed id take their ids from the first of these that they have.
id_headers: [供給地点特定番号, 供給地点番号, 受電地点特定番号, お客さま番号, お客様番号, 契約番号, 需要家番号, 需要家ID, 顧客番号, 顧客ID, 地点番号, 地点ID]

# After the name of a range, these head the columns of its two ends in a portfolio's rows: period_from, 算定期間終了日.
range_ends:
  from: [from, start, starts, start time, interval start, period start, begin, 開始, 開始日, 初日, 開始日時, 開始時刻, 開始時間, 始期, 自]
  to: [to, end, ends, end time, interval end, period end, 終了, 終了日, 末日, 終了日時, 終了時刻, 終了時間, 終期, 至]

# The headers of the small tables that people fill in: a table of months, an invoice and a table of rates.
small_table_headers:
  month: [month, billing month, 月, 年月, 月分, 請求月, 請求年月, 対象月, 対象年月, 請求該当月]
  name: [name, item, label, 名前, 名称, 項目, 項目名, 費目, 請求項目, ご請求項目, 料金項目, 料金名, 料金名称, 明細項目, 内訳項目]
  # An invoice may have these in place of a name, or beside one: 電力量料金 in one column, and 夜間 in the next.
  part: [内訳, 料金内訳, 請求内訳, ご請求内訳, 明細, 料金明細, 小項目, 中項目, 細目, 種別, 料金種別, 区分, 料金区分, 時間帯, 時間帯区分,
         大項目, 分類, 科目, part, band, category]
  # These hold the names only where no other column does.
  description: [品名, 品目, 内容, 請求内容, ご請求内容, 摘要, description, particulars, charge, line item]
  figure: [figure, value, amount, 値, 数値, 金額, 請求書の値]
  # These hold the figures only where no other column does.
  charged: [請求額, 請求金額, ご請求額, ご請求金額, 税込金額, 金額(税込), 金額(円・税込), 金額(税抜),
            料金額, 料金, 合計金額, 小計, 合計, line total, total, cost]
  quantity: [quantity, qty, usage, volume, 数量, 使用量, ご使用量, 使用電力量, ご使用電力量, 電力量, 使用量等, 数量等, 契約電力・使用量,
             契約電力・使用電力量, 数量・使用量, 数量(kW・kWh), 数量(kWh・kW), 使用量・数量]
  price: [unit price, price, rate, unit rate, 単価, 料金単価, 適用単価, 契約単価, 税込単価, 単価(税込), 単価(円・税込),
          単価(税抜), 料率, 単価・率]
  detail: [detail, calculation, 算定, 算定式, 計算式, 算式, 計算内容]
  # The numbers under these are no part of an invoice's sums, and a table of months passes over these columns, as over memos.
  aside: [no, 番号, 項番, 行番号, 連番, コード, 項目コード, code, line, clause, 条項, 税率, 税区分, tax rate,
          お客さま番号, お客様番号, 請求書番号, 供給地点特定番号, 請求日, 請求年月日, 発行日, exact amount, 正確な金額]
  # The columns of a portfolio's sites that say which months they have, and which days.
  reading_day: [reading day, 検針日, 基本検針日]
  reading_days: [reading days, 検針日一覧]
  first_month: [first month, 開始月, 請求開始月, 初回請求月]
  last_month: [last month, 終了月, 請求終了月, 最終請求月]
  unit: [unit, units, 単位, 数量単位]
  rule: [rule, ルール]
  value: [value, 値]
  clause: [clause, 条項]
  label: [label, 名称, 表示名]
# The line of an invoice that holds what is to be paid. Where it has several, one with a word of invoice_payable is the last word.
invoice_totals: [total, grand total, amount due, total due, total amount, total amount due, total payable, amount payable, invoice total,
                 合計, 総計, 総合計, 総額, 合計金額, 請求額, 請求金額, 請求合計, 請求合計金額, 請求金額合計, 請求額合計, 請求総額, 合計請求額,
                 合計請求金額, 合計ご請求金額, 請求予定額, 支払額, 支払金額, 支払い金額, 支払合計, 税込合計, 税込合計金額, 差引請求額,
                 差引請求金額, 差引ご請求額, 差引ご請求金額, 領収金額, 請求予定金額, 引落金額, 引落し金額, 引落額, 引落し額,
                 引き落とし金額, 引き落とし額, 振替金額, 振替額, 口座振替金額, 口座振替額, 振込金額, 振込額]
invoice_payable: [請求, 支払, 領収, 引落, 引き落, 振替, 振込, due, payable, grand, 総]
# A line so named adds up some of its neighbours. After a label, these stand for the whole of that line: 電力量料金計.
invoice_subtotals: [subtotal, 小計, 中計, 合計, 計, total]
# An invoice may put these before or after a label. They are taken off in this order.
invoice_prefixes: [当月の, 当月分, 当月, 今月の, 今月分, 今月, 今回の, 今回, ご, 御, お]
invoice_suffixes: [額, 等]
# Words for one figure. An invoice's word that is no label of the tariff's is tried as each of its fellows, in order.
invoice_synonyms:
  - [最大需要電力, 最大電力, 最大デマンド, デマンド, maximum demand, max demand, peak demand]
  - [接続供給電力量, 使用電力量, 電力量, 使用量, 電気使用量, 電力使用量, 使用電力量合計, 合計使用電力量,
     energy billed, energy used, energy, consumption]
  - [昼間時間の接続供給電力量, 昼間時間の使用電力量, 昼間時間の電力量, 昼間電力量, 昼間使用電力量, 昼間使用量,
     使用電力量(昼間), 使用量(昼間), 電力量(昼間)]
  - [夜間時間の接続供給電力量, 夜間時間の使用電力量, 夜間時間の電力量, 夜間電力量, 夜間使用電力量, 夜間使用量,
     使用電力量(夜間), 使用量(夜間), 電力量(夜間)]
  - [電力量料金, 従量料金, 使用量料金, 使用電力量料金]
  - [燃料費等調整, 燃料費調整, 燃料調整費, 燃調費, 燃調, fuel cost adjustment, fuel adjustment]
  - [電力量料金(昼間), 昼間電力量料金, 電力量料金(昼間時間), 昼間料金]
  - [電力量料金(夜間), 夜間電力量料金, 電力量料金(夜間時間), 夜間料金]
  - [再生可能エネルギー発電促進賦課金, 再エネ賦課金, 再エネ発電賦課金, 再エネ発電促進賦課金, 再エネ促進賦課金,
     再生可能エネルギー賦課金]
  - [消費税率, 消費税等の税率, consumption tax rate, tax rate]
# A line from outside the tariff whose name ends so is not an amount, unless it is written in 円.
invoice_quantities: [量, 電力, 率, 単価, 日数, 番号, コード, 指示数, 指針, 日, 期限, 期間, ポイント, number, days, reading, rate, date, points]
# One whose name holds one of these may only inform, and not add to the total.
invoice_restatements: [消費税, 税抜, 税込, 対象, 前月, 前回, 前年, 参考, tax, previous, last month]
# One whose name holds one of these never adds to it.
invoice_memoranda: [支払済, 支払い済, 領収済, 入金済, 参考, 前年, already paid, for reference]
# A line so named, less any rate of tax, is the amount on which tax is reckoned. So is a subtotal that says it is before tax.
invoice_tax_bases: [対象, 対象金額, 対象計, 対象合計, 課税対象, 課税対象金額, 消費税対象, 消費税対象金額, 税率対象, 税抜, 税抜き, 税抜金額, 税抜き金額, 税抜合計,
                    税抜合計金額, 税抜小計, 税抜価格, 本体価格, 本体金額, net amount, taxable amount, total before tax]
invoice_before_tax: [税抜, 税別, before tax, excl]
# A title with one of these says which month an invoice is for.
invoice_periods: [月分, 期間, 請求月, 請求年月, period]
# A line whose name starts or ends so is already within another.
invoice_within: [うち, 再掲, of which, including, includes, incl, included]
invoice_taxes: [消費税, 消費税等, 消費税相当, 消費税等相当, 消費税及び地方消費税, 税, tax, consumption tax, vat]
# A name that ends so is always taken off, so an invoice may print it with either sign; unless it has a word of invoice_two_way.
invoice_deductions: [割引, 割引き, 値引, 値引き, 減免, 減額, 控除, 半額, discount, rebate, reduction, relief, credit, subsidy]
invoice_two_way: [調整, 割増, 精算, adjustment, surcharge]
# A line with one of these comes from outside a tariff, however like one of the bill's it sounds, unless it holds a whole label.
invoice_subsidies: [支援, 補助, 激変緩和, 負担軽減, subsidy, support]
# A name that does hold a whole label is a subsidy's too, if its amount is negative or it has one of these: 燃料費調整額(政府支援分).
invoice_state_aid: [政府, 国の, 国による, 激変緩和, 負担軽減, 料金支援, 支援金, 補助金, subsidy]
# With one of these, it is that of the line itself, before or after the subsidy.
invoice_net_of: [含む, 含み, 込み, 支援込, 補助込, 除く, 除き, 後, 前, 反映済, 適用済, incl, excl, after, before, net of]
invoice_fees: [手数料, 利息, 証書, 工事, 郵送, 発行, 振替, fee, interest, certificate]
# Two labels are not alike merely because both end so.
invoice_endings: [料金, 料, 割引, 割増し, 割増, 額, charge, charges, discount, surcharge]
# What is left of a name without these tells the parts of a line apart: 夜間時間 and 電力量料金(夜間) are both 夜間.
invoice_fillers: [使用電力量料金, 電力量料金, 従量料金, 使用電力量, ご使用量, 使用量, 電力量, 料金, 時間帯, 時間, タイム, 段階, 第, 段, 目, の, 分,
                  energy, charge, time, hours, tier]
# These are the usual time bands and seasons. A line so named belongs to the energy charge, even if the tariff has no such band.
invoice_bands: [昼間, 夜間, 深夜, ピーク, オフピーク, 重負荷, 軽負荷, 平日, 休日, 夏季, 冬季, 他季, デイ, ナイト, リビング, day, night, peak, off-peak]
# After a label, these name the line's price.
invoice_prices: [単価, unit price, price, rate]
# A row with no figure and one of these is a heading.
invoice_headings: [内訳, 明細, その他, details, breakdown, charges]
