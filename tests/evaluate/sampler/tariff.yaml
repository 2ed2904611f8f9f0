# A little of every construct, for the tests of the evaluator and the ledger.
result: total
choices:
  sides: {buy: {ja: 買, en: Buy}, sell: {ja: 売, en: Sell}}
facts:
  period: {type: period}
  power: {unit: kW, require: power >= 0 kW}
  divisor: {type: number, default: 3}
  history: {type: list of kW, default: []}
  side: {type: sides, default: buy}
  changes:
    key: date
    default: []
    columns:
      date: {type: date}
      power: {unit: kW}
  sites:
    key: name
    default: []
    columns:
      name: {type: text}
      side: {type: sides, default: sell}
      power: {unit: kW}
  orders:
    default: []
    columns:
      site: {type: sites}
      date: {type: date}
      amount: {unit: 円, require: amount != 13 円}
readings:
  halves: {used: Rounded down, other: Rounded up}
rules:
  rates:
    key: [side, size]
    table: |
      side | size             | rate        | extra
      buy  | < 10 kW          | 3円33銭/kW  | -
      buy  | 10 kW to 100 kW  | 2円50銭/kW  | 7 円
      sell | any              | 1円7銭/kW   | 1 円 * divisor
  whole_yen: {clause: 6, takes: {amount: 円}, value: "round_down(amount, 1 円)"}
  next_monday: {takes: {on: date}, value: first(d for d in on to on + 6 days where weekday(d) == monday)}
  day: {value: first(period)}
  power_on_day: {value: last(changes.power where given(power) and date <= day) otherwise power}
  monthly: {clause: 1, value: "rates[side, power_on_day].rate * power_on_day"}
  parts:
    rows: {part: "split(period, changes.date)"}
    with: {day: first(part)}
  basic: {clause: 2, value: "sum(prorate(monthly, length(part), length(period)) for parts)"}
  is_raised: {each: parts, value: power_on_day > (previous(power_on_day) otherwise power_on_day)}
  raises: {value: count(parts where is_raised)}
  halved:
    clause: 3
    adjusts: basic
    cases:
      - {when: "(max(last(2, history)) otherwise 0 kW) > power", clause: 3(1), value: basic / divisor}
      - {when: power == 77 kW, refuse: power, because: Not this one}
      - value: basic
  tiered:
    clause: 4
    tiers:
      of: power
      steps: [{first: 6 kW, rate: 2円/kW}, {next: 14 kW, rate: 1円/kW}, {above: 20 kW, rate: 50銭/kW}]
  site_orders: {each: sites, value: sum(orders.amount where site == this)}
  site_rank: {each: sites, value: rank(sites where same side by site_orders descending then name)}
  site_running: {each: sites, value: running(sites.site_orders by site_rank)}
  site_after: {each: sites, value: next(name) otherwise "none"}
  site_bill: {clause: 5, each: sites, with: this, value: monthly}
  buyers: {value: sites where side == buy by name descending}
  buyer_extra: {each: buyers, value: "rates[side, power otherwise 50 kW].extra otherwise 0 円"}
  days: {rows: {date: orders.date}}
  day_amount: {each: days, value: sum(orders.amount where same date)}
  day_monday: {each: days, value: next_monday(date)}
  day_power: {each: days, value: "parts[date].power_on_day otherwise 0 kW"}
  used_before: {each: days, value: previous(used_before + used) otherwise 0 円}
  used: {clause: 7, each: days, value: "min(day_amount, tiered - used_before)"}
  halvings:
    rows: {number: 1 to 9}
    stop_when: left < 10 kW
  left: {each: halvings, value: (previous(left) otherwise power) / 2}
  halving_count: {value: count(halvings)}
  crossed: {rows: {site: sites, side: sides}}
  crossed_median: {each: crossed, value: median(sites.site_orders where same side) otherwise site.site_orders}
  as_seller: {with: {side: sell}, value: basic}
  extras: {value: "[tiered, last(2, orders.amount), -as_seller, sites.site_bill]"}
  total:
    clause: 8
    reading: halves
    value: whole_yen(halved + sum(extras) - sum(days.used)) + (max(sites.site_orders) otherwise 0 円)
    other: round_up(halved, 1 円)
