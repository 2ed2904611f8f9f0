# A tender of twelve bids. The bids and the price ceiling are made up.
#
#   yakkan bill examples/kyushu-tender/tender.yaml                        what the awards cost
#   yakkan eval examples/kyushu-tender/tender.yaml bid_rank outcome       a table of the bids
#   yakkan explain examples/kyushu-tender/tender.yaml outcome --row B07   why did B07 lose?
title:
  ja: 応札12件（3件を除外し、最後の1件は一部落札）
  en: Twelve bids, three excluded and the last award made in part
tariff: kyushu-reserve-tender
calculate: awarded_cost
facts:
  price_ceiling: 8000  # 円/kW. The document does not print it.

  # One row for each bid. An empty cell takes its column's default, or leaves an optional test out.
  # bid_price is the whole year's, in yen; response_time is in minutes.
  bids: {file: bids.csv}

  # Item 11 of the form. below_power is not included, so B07 offers exactly 18,000 kW.
  partial_offers:
    - {id: P1, bid: B06, from_power: 10000, below_power: 25000}
    - {id: P2, bid: B07, from_power: 18000, below_power: 18001}

  # B11 answered a query about a shared site one business day late, so that site does not count.
  overlap_queries:
    - {id: Q1, bid: B11, queried_capacity: 2500, notified_on: 2019-01-07, answered_on: 2019-01-16, is_cleared: true}
expect:
  awarded_cost: 299089600
  total_awarded_power: 94686
  remaining_capacity: 14086
  outcome:
    B01: awarded_in_order
    B02: awarded_in_order
    B03: awarded_in_order
    B04: awarded_in_order
    B05: excluded
    B06: awarded_in_part
    B07: lost
    B08: lost
    B09: excluded
    B10: lost
    B11: excluded
    B12: lost
  exclusion: {B05: below_minimum, B09: above_price_ceiling, B11: exceeds_facility}
  last_round_points: {B06: 87, B07: 63.387, B08: 67, B10: 68, B12: 32}
