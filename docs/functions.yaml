# The source of functions.md and functions.ja.md. `python docs/generate.py` calculates the examples, and writes both pages.
tariff: |
  rules:
    sites:
      table: |
        name | load   | energy
        mill | 600 kW | 90,000 kWh
        shop | 20 kW  | 3,000 kWh
        farm | 100 kW | -

groups:
  - title: {ja: リスト, en: Lists}
    functions:
      sum:
        en: Adds up a list. The sum of an empty list is 0. A blank item is an error, so leave such rows out with `where`.
        ja: リストの合計です。空のリストの合計は 0 です。空欄の項目があるとエラーになるため、その行は `where` で除きます。
        examples:
          - sum(sites.load)
          - sum(energy for sites where given(energy))
      count:
        en: Counts the items of a list, or the rows of a table.
        ja: リストの項目の数、または表の行の数です。
        examples:
          - count(sites where load >= 50 kW)
      min:
        en: Gives the least item of a list, or the least of several values. For an empty list, the result is blank.
        ja: リストの最小値、またはいくつかの値のうち最も小さいものです。リストが空なら空欄になります。
        examples:
          - min(sites.load)
          - min(120 kWh, 287 kWh)
      max:
        en: Gives the greatest item of a list, or the greatest of several values. For an empty list, the result is blank.
        ja: リストの最大値、またはいくつかの値のうち最も大きいものです。リストが空なら空欄になります。
        examples:
          - max(sites.load)
          - max(0 kWh, 100 kWh - 120 kWh)
      mean:
        en: Gives the plain mean of a list, with no rounding. For an empty list, the result is blank.
        ja: リストの単純平均です。端数は丸めません。リストが空なら空欄になります。
        examples:
          - mean(sites.load)
      median:
        en: Gives the middle item of a list in order of size, or the mean of the middle two.
        ja: リストの中央値です。項目の数が偶数なら、中央の2つの平均です。
        examples:
          - median(sites.load)
      any:
        en: Says whether at least one test in a list holds.
        ja: リストの条件のうち、1つでも成り立つものがあるかどうかです。
        examples:
          - any(load >= 500 kW for sites)
      all:
        en: Says whether every test in a list holds.
        ja: リストの条件がすべて成り立つかどうかです。
        examples:
          - all(load >= 500 kW for sites)
      first:
        en: Gives the first item of a list, or the start of a range. `first(n, LIST)` keeps at most the first n items.
        ja: リストの最初の項目、または範囲の始まりです。`first(n, リスト)` は、先頭から n 個までを残します。
        examples:
          - first(load for sites by load)
          - first(2, sites.load)
          - first(2023-07-11 to 2023-08-08)
      last:
        en: Gives the last item of a list, or the end of a range. `last(n, LIST)` keeps at most the last n items.
        ja: リストの最後の項目、または範囲の終わりです。`last(n, リスト)` は、末尾から n 個までを残します。
        examples:
          - last(sites.load)
          - last(2, sites.load)
          - last(2023-07-11 to 2023-08-08)
      nth:
        en: Gives the nth item of a list, counting from 1. The result is blank if the list is shorter.
        ja: リストの n 番目の項目です。1 から数えます。リストがそれより短ければ空欄になります。
        examples:
          - nth(2, load for sites by load descending)

  - title: {ja: リストの中での行の位置（each のあるルール用）, en: "A row's place in a list, for rules with each"}
    functions:
      rank:
        each: sites
        en: Gives the row's place in a list of rows, from 1. No two rows share a place. The result is blank for a row that the list leaves out.
        ja: 行のリストの中での、その行の順位です。1 から数え、同順位はありません。リストにない行では空欄になります。
        examples:
          - rank(sites by load descending)
      running:
        each: sites
        en: Gives the running total up to and including this row. With no `for`, the rows are added in the order of the rule's own table.
        ja: その行までの累計です。その行の値も含みます。`for` を省くと、ルール自身の表の行の順になります。
        examples:
          - running(load)
          - running(load for sites by load)
      previous:
        each: sites
        en: Gives the value on the row before this row. The result is blank for the first row.
        ja: リストで、その行の1つ前にある項目です。最初の行では空欄になります。
        examples:
          - previous(load) otherwise 0 kW
      next:
        each: sites
        en: Gives the value on the row after this row. The result is blank for the last row.
        ja: リストで、その行の1つ後にある項目です。最後の行では空欄になります。
        examples:
          - next(load) otherwise 0 kW

  - title: {ja: 数値, en: Numbers}
    functions:
      round:
        en: Rounds to the nearest multiple of a step (四捨五入). A half goes away from zero. Unlike Excel's ROUND, it takes the step as an amount, not as a number of digits.
        ja: 指定した単位に四捨五入します。負の数は、絶対値を四捨五入します。Excel と違い、桁数ではなく単位を指定します。
        examples:
          - round(382.5 kW, 1 kW)
          - round(-1.235円/kWh, 1銭/kWh)
      round_down:
        en: Rounds toward zero, to a multiple of a step (切り捨て).
        ja: 指定した単位未満を切り捨てます。負の数も、0 に近い側に丸めます。
        examples:
          - round_down(801,044.25円, 1円)
      round_up:
        en: Rounds away from zero, to a multiple of a step (切り上げ).
        ja: 指定した単位未満を切り上げます。負の数も、0 から遠い側に丸めます。
        examples:
          - round_up(52,310円, 100円)
      abs:
        en: Gives a number without its sign.
        ja: 絶対値です。
        examples:
          - abs(310 kWh - 404 kWh)
      sqrt:
        en: Gives a square root. It may stand only directly inside `round`, `round_down` or `round_up`, and the rounded result is exact.
        ja: 平方根です。端数処理の関数のすぐ内側にだけ書けます。丸めた結果に誤差はありません。
        examples:
          - round(sqrt(2), 0.001)
      given:
        en: Says whether something has a value. For a fact or a cell, it says whether the case gave it, so a default does not count.
        ja: 値があるかどうかです。事実や表のセルについては、ケースで指定されたかどうかを表し、既定値は含みません。
        examples:
          - given(sites[farm].energy)

  - title: {ja: 金額, en: Money}
    functions:
      prorate:
        en: "`prorate(amount, part, whole)` is amount × part ÷ whole (日割計算). On a bill, each line of the amount keeps its clause. If the amount is 0, the part and the whole are not read, so a case need not give them."
        ja: "`prorate(金額, 対象, 全体)` は、金額 × 対象 ÷ 全体（日割計算）です。内訳の各行は、元の条項を保ちます。金額が 0 なら、対象と全体は読まないため、ケースに指定がなくてもかまいません。"
        examples:
          - prorate(1,200円, 12 days, 30 days)
      allocate:
        en: Shares out a cost as `prorate` does, but a bill always cites the clause that shared the cost. One share, such as 25%, may stand in place of the part and the whole.
        ja: 費用を配分します。計算は `prorate` と同じですが、内訳には配分を定める条項を必ず示します。対象と全体の代わりに、比率を1つ書くこともできます。
        examples:
          - allocate(1,000千円, 25%)

  - title: {ja: 日付と時刻, en: Dates and times}
    functions:
      date:
        en: Gives the date of a moment.
        ja: 日時のうちの日付です。
        examples:
          - date(2023-07-18 14:00)
      time:
        en: Gives the time of day of a moment.
        ja: 日時のうちの時刻です。
        examples:
          - time(2023-07-18 14:00)
      month:
        en: Gives the month that a date lies in, with its year.
        ja: 日付が属する年月です。
        examples:
          - month(2023-07-18)
      year:
        en: Gives the number of a date's calendar year.
        ja: 日付の年（暦年）を表す数です。
        examples:
          - year(2023-07-18)
      month_number:
        en: Gives the number of a date's month, from 1 to 12.
        ja: 日付の月を表す、1 から 12 までの数です。
        examples:
          - month_number(2023-07-18)
      day_number:
        en: Gives the number of a date's day in its month.
        ja: 日付の日を表す数です。
        examples:
          - day_number(2023-07-18)
      weekday:
        en: Gives a date's day of the week, from `monday` to `sunday`.
        ja: 日付の曜日です。式の中では `monday` から `sunday` までの語で書きます。
        examples:
          - weekday(2023-07-16) == sunday
      is_holiday:
        en: Says whether a date is one of Japan's national holidays. It knows the years 1949 to 2099.
        ja: 国民の祝日に関する法律の休日かどうかです。1949年から2099年まで使えます。
        examples:
          - is_holiday(2023-07-17)

  - title: {ja: 範囲, en: Ranges}
    functions:
      length:
        en: Gives the length of a range. Both ends of a period count.
        ja: 範囲の長さです。期間は、初日と末日の両方を数えます。
        examples:
          - length(2023-07-11 to 2023-08-08)
          - length(08:00 until 22:00)
      half_hours:
        en: Lists the start of each half-hour in a range.
        ja: 範囲に含まれる30分ごとの、開始日時のリストです。
        examples:
          - count(half_hours(2023-07-01 to 2023-07-31))
      split:
        en: "`split(period, dates)` cuts a period into parts, and lists them. Each of the dates that lies inside the period starts a new part."
        ja: "`split(期間, 日付のリスト)` は、期間の中にある各日付の前で期間を区切り、分けた期間のリストを返します。"
        examples:
          - split(2023-07-01 to 2023-07-31, [2023-07-16])
