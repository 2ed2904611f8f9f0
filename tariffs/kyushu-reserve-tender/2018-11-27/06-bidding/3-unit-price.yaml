article: {clause: 6.3, ja: 総合評価用単価の算定方法, en: Working out the unit price}

readings:
  exact_prices:
    clause: 6.3(1)
    used:
      ja: 入札kW単価と評価用の単価は端数処理しない。
      en: Unit and evaluation prices are not rounded.
    why:
      ja: 端数処理の定めがない。
      en: No rounding is stated.
    other:
      ja: 様式1の記入欄に合わせて、銭未満を四捨五入する。
      en: Each is rounded to the sen, as the blanks of form 1 suggest.

facts:
  business_tax_basis:
    clause: 6.3※
    label: {ja: 事業税課税標準, en: Basis of the contractor's business tax}
    about:
      ja: 所得課税なら事業税相当額は入札価格に含まれ、収入課税なら支払時に加算される。
      en: One taxed on income bids prices that include the tax; one taxed on revenue has it added to each payment.
    choices:
      income: {ja: 所得課税, en: Income}
      revenue: {ja: 収入課税, en: Revenue}

rules:
  bid_unit_price:
    clause: 6.3(1)
    label: {ja: 入札kW単価, en: Unit price}
    each: bids
    unit: 円/kW
    reading: exact_prices
    value: bid_price / bid_power
    other: round(bid_price / bid_power, 1銭/kW)
    note: "{bid_price} ÷ {bid_power}"

results: [bid_unit_price]

no_calculation:
  - {clause: 6.4, ja: 1案件につき1式の入札書, en: One set of papers for each bid}
