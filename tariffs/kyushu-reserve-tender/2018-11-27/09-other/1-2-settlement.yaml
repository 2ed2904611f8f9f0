article: {clause: 9.1(2), ja: 申出単価とコマごとの精算, en: Declared prices and the settlement of a half-hour}

# The rules for Y − X follow item (2) with no number of their own, so they cite 9.1.

readings:
  losses_once:
    clause: 9.1
    used:
      ja: ディマンドリスポンスの調整電力量は、ベースラインと実績の差を（1 − 損失率）で1回だけ除す。
      en: For demand response, the baseline less the use is grossed up for losses once.
    why:
      ja: 第9章は両方に同じ係数を乗じている。損失率は、束ねた需要家の全体に1つとする。
      en: Chapter 9 applies one factor to both. One loss rate serves all the customers.
    other:
      ja: 第3章の定義どおり、合意したベースラインは損失を含んだ値とする。
      en: An agreed baseline already includes losses, as chapter 3 defines it.

  both_price_caps:
    clause: 9.1
    used:
      ja: 調整電力量の全量を、申出単価、上限電力量単価、インバランス単価の最も低いもので精算する。
      en: All the energy is settled at the least of the declared price, the bid's cap and the imbalance price.
    why:
      ja: 第8章は上限電力量単価だけ、第9章はインバランス単価だけを上限に挙げており、両方を適用する。
      en: Chapter 8 names only the first cap and chapter 9 only the second, so both apply.
    other:
      ja: 第8章だけによる。申出単価が高いと支払額は大きく増える。
      en: Chapter 8 alone applies, which pays much more when the declared price is high.

  everyone_pays_for_a_fall:
    clause: 9.1
    used:
      ja: 上げ指令時の下げ応動は、どの契約者もインバランス単価で上限なく支払う。
      en: Every contractor pays the full imbalance price for a fall under an up instruction.
    why:
      ja: 8(3)ロは、この精算を下げ調整に応じる契約者に限っていない。
      en: 8(3)ロ does not confine this to those who offer downward adjustment.
    other:
      ja: 第9章の並びどおり、下げ調整に応じる契約者だけが支払う。
      en: Only those who offer downward adjustment pay, as chapter 9's layout suggests.

facts:
  declared_prices:
    clause: 9.1(2)
    label: {ja: 申出単価, en: Declared prices}
    headers: [申出価格]
    about:
      ja: 各行は次の行の前日まで有効。緊急の変更が認められるため、火曜日の通知期限は判定しない。
      en: Each row holds until the next. The Tuesday notice is not tested, since urgent changes are allowed.
    key: valid_from
    columns:
      valid_from:
        label: {ja: 適用開始日, en: First day}
        headers: [開始日, 適用日]
        type: date
      up_price:
        clause: 9.1(1)
        label: {ja: 上げ調整単価（V1）, en: Upward price (V1)}
        headers: [上げ調整単価, 上げ単価, V1, V1単価]
        unit: 円/kWh
        usual: {min: 0円/kWh, max: 600円/kWh}
      down_price:
        clause: 9.1(1)
        label: {ja: 下げ調整単価（V2）, en: Downward price (V2)}
        headers: [下げ調整単価, 下げ単価, V2, V2単価]
        unit: 円/kWh
        usual: {min: 0円/kWh, max: 600円/kWh}

  imbalance_prices:
    clause: 9.1
    label: {ja: インバランス単価, en: Imbalance prices}
    headers: [インバランス料金]
    key: start
    columns:
      start:
        label: {ja: 開始日時, en: Start of the half-hour}
        type: moment
      price:
        label: {ja: インバランス単価（税抜）, en: Imbalance price before tax}
        headers: [単価, 価格, インバランス単価, インバランス料金, インバランス料金単価]
        unit: 円/kWh
        usual: {min: 0円/kWh, max: 600円/kWh}

  loss_rate:
    clause: 9.1
    label: {ja: 損失率, en: Loss rate}
    about:
      ja: 託送供給等約款の損失率。募集要綱には値がない。
      en: The rate in the wheeling tariff. This document does not print it.
    unit: "%"
    min: 0.2%
    below: 100%
    or_zero: true
    usual: {max: 20%}

rules:
  latest_declaration:
    clause: 9.1(2)
    label: {ja: その日以前の最新の申出, en: Latest declaration up to that day}
    each: called_slots
    value: last(declared_prices where valid_from <= date(start))

  prices_in_force:
    clause: 9.1(2)
    label: {ja: 適用する申出単価, en: Declared prices in force}
    each: called_slots
    checks:
      - when: not given(latest_declaration)
        refuse: declared_prices
        because:
          ja: "{date(start)} に適用できる申出単価がありません"
          en: No declared price is in force on {date(start)}
    value: latest_declaration

  adjusted_energy:
    clause: 9.1
    label: {ja: 調整電力量, en: Adjusted energy}
    each: called_slots
    unit: kWh
    cases:
      - clause: 9.1(1)イ
        when: resource == generator
        value: meter[start].energy - plan[start].energy
      - when: activation.is_averaged
        value: (baseline_energy - meter[start].energy) / (1 - loss_rate)
      - reading: losses_once
        value: (baseline_energy - meter[start].energy) / (1 - loss_rate)
        other: baseline_energy - meter[start].energy / (1 - loss_rate)

  settlement:
    clause: 9.1
    label: {ja: 精算の区分, en: How the half-hour is settled}
    each: called_slots
    choices:
      upward: {ja: 上げ調整, en: Upward energy}
      downward: {ja: 下げ調整, en: Downward energy}
      reverse: {ja: 上げ指令時の下げ応動, en: A fall under an up instruction}
      unsettled: {ja: 精算なし, en: Not settled}
    cases:
      # Only under the other meaning of `assessed_half_hours` is a half-hour after the recall metered.
      - when: start >= activation.end
        value: unsettled
      - when: activation.direction == up and adjusted_energy > 0 kWh
        value: upward
      - when: activation.direction == up and adjusted_energy < 0 kWh and offers_down
        value: reverse
      - clause: 8(3)ロ
        when: activation.direction == up and adjusted_energy < 0 kWh
        reading: everyone_pays_for_a_fall
        value: reverse
        other: unsettled
      - when: activation.direction == down and offers_down and adjusted_energy < 0 kWh
        value: downward
      - value: unsettled

  capped_price:
    clause: 9.1
    label: {ja: 精算に用いる単価, en: Price settled}
    takes: {declared: 円/kWh, at: moment}
    reading: both_price_caps
    value: min(declared, contract_energy_cap, imbalance_prices[at].price)
    other: min(declared, contract_energy_cap)

  up_rate:
    clause: 9.1
    label: {ja: 上げ調整の精算単価, en: Price of upward energy}
    each: called_slots
    value: capped_price(prices_in_force.up_price, start)

  slot_up_charge:
    clause: 9.1
    label: {ja: 上げ調整費用, en: Upward energy}
    each: called_slots
    value: adjusted_energy * up_rate
    note:
      ja: "{adjusted_energy} × {up_rate}（V1 は {prices_in_force.up_price}）"
      en: "{adjusted_energy} × {up_rate} (V1 is {prices_in_force.up_price})"

  down_rate:
    clause: 9.1
    label: {ja: 下げ調整の精算単価, en: Price of downward energy}
    each: called_slots
    value: capped_price(prices_in_force.down_price, start)

  slot_down_charge:
    clause: 9.1
    label: {ja: 下げ調整費用, en: Downward energy}
    each: called_slots
    value: adjusted_energy * down_rate
    note:
      ja: "{adjusted_energy} × {down_rate}（V2 は {prices_in_force.down_price}）"
      en: "{adjusted_energy} × {down_rate} (V2 is {prices_in_force.down_price})"

  slot_reverse_charge:
    clause: 8(3)ロ
    label: {ja: 上げ指令時の下げ応動, en: Fall under an up instruction}
    each: called_slots
    value: adjusted_energy * imbalance_prices[start].price

  slot_charge:
    clause: 9.1
    label: {ja: コマの従量料金, en: Energy charge of the half-hour}
    each: called_slots
    unit: 円
    by: settlement
    cases:
      upward: slot_up_charge
      downward: slot_down_charge
      reverse: slot_reverse_charge
      unsettled: 0円

results: [adjusted_energy, slot_charge]

no_calculation:
  - {clause: 9.2, ja: 計量単位の集約は協議による, en: Pooling of meters is agreed case by case}
  - {clause: 9.3, ja: 機能の確認と試験の手続, en: Procedure for checks and tests}
  - {clause: 9.4, ja: 通信設備の費用は協議による, en: The cost of communications is agreed case by case}
