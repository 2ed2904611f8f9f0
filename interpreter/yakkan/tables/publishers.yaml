# Public files that have a row for each year and a column for each month. Each is read as a table with a row for each month.
# Which of their rows a tariff wants is not here: a code is one of the `words` of a choice, as in rules/fuel_adjustment.yaml.

# The Ministry of Finance's trade statistics by principal commodity (概況品別統計品目表), as e-Stat gives them: ik-140hYYYYi001.csv.
trade_statistics:
  # The column of the year, and that of the code which tells a year's rows apart, with the header under which it is read.
  year: Year
  code: {Commodity: 概況品コード}
  # Only rows with these cells are read. 1 is exports, and 2 imports.
  where: {Exp or Imp: "2"}
  # The start of each month's headers, as in Quantity-Jan, with the header under which those columns are read.
  months: {Quantity: 数量, Value: 金額(千円)}
  warning:
    ja: 貿易統計は料金の請求後に改定されるため、請求に使われた値とわずかに異なることがあります。請求書の照合には、公表された当時の値を使ってください。
    en: Trade statistics are revised after bills go out, so these may differ a little from those that were billed. To check an invoice, use the figures that were announced at the time.
