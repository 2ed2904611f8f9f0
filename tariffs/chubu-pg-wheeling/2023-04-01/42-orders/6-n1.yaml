article: {clause: 42(6), ja: N-1電制オペレーション費用, en: Payment for N-1 curtailment}

results:
  - n1_event_payment
  - n1_payment

readings:
  negative_difference_is_nil:
    clause: 42(6)
    used:
      ja: 差し引いて負になる支払いや差額は零とする
      en: A payment or difference that comes out negative is nil
    why:
      ja: 42(6)、附則14、57、70(2)、74は、いずれも一方向の支払いだけを定めている。
      en: Articles 42(6), 57, 70(2) and 74 and Supplementary Provision 14 each speak of a payment one way only.
    other:
      ja: 負の額は逆向きに支払う
      en: A negative amount is paid the other way

facts:
  n1_events:
    clause: 42(6)
    label: {ja: N-1電制の実施, en: N-1 curtailments}
    headers: [N-1電制]
    key: event
    columns:
      event:
        label: {ja: 件名, en: Event}
        headers: [案件, 案件名, 事象]
        type: text
      scheme:
        label: {ja: 発電設備の区分, en: Scheme}
        headers: [区分, 設備区分]
        choices:
          standard: {ja: 通常の発電設備等, en: An ordinary plant}
          grid_fit: {ja: 当社が特定契約を締結する設備, en: Feed-in contract with the grid company, words: [送配電買取]}
          retailer_fit: {ja: 契約者等が特定契約を締結する設備, en: Feed-in contract with a retailer, words: [小売買取]}
          fip: {ja: 供給促進交付金を受ける設備, en: Feed-in premium, words: [FIP電源]}
      procurement_cost:
        label: {ja: 不足電力量の調達費用, en: Cost of replacement energy}
        headers: [調達費用]
        unit: 円
        min: 0円
      restart_cost:
        label: {ja: 再起動の費用, en: Cost of restarting}
        headers: [再起動費用, 起動費]
        unit: 円
        min: 0円
      saved_cost:
        label: {ja: 発電に要したであろう費用, en: Running cost saved}
        headers: [回避費用, 発電費用]
        unit: 円
        min: 0円
        because: {ja: 差し引く金額も正の値で書きます, en: An amount that is taken off is also given as positive}
      fit_price:
        clause: 附則14(2)
        label: {ja: 調達価格（税込み）, en: Feed-in price with tax}
        headers: [調達価格, FIT単価, 買取価格]
        unit: 円/kWh
        min: 0円/kWh
        usual: {max: 100円/kWh}
      premium:
        clause: 附則14(3)
        label: {ja: 供給促進交付金の単価, en: Feed-in premium}
        headers: [プレミアム, プレミアム単価, FIP単価]
        unit: 円/kWh
        min: 0円/kWh
        usual: {max: 100円/kWh}
      approved_limit:
        label: {ja: 電力広域的運営推進機関が認める額, en: Limit approved by OCCTO}
        headers: [認定額, 広域機関が認める額]
        unit: 円
        min: 0円

rules:
  n1_net_cost:
    clause: 42(6)
    label: {ja: 費用の差引額, en: Net cost of the curtailment}
    each: n1_events
    by: scheme
    cases:
      standard: procurement_cost + restart_cost - saved_cost
      grid_fit, retailer_fit, fip: n1_renewable_net_cost

  n1_allowed_cost:
    clause: 42(6)
    label: {ja: 認められる範囲への調整, en: Kept within what is payable}
    each: n1_events
    adjusts: n1_net_cost
    cases:
      - when: n1_net_cost < 0円
        reading: negative_difference_is_nil
        label: {ja: 負の差引額の調整, en: A net saving is not charged}
        note: {ja: "差引額 {n1_net_cost}", en: "the net cost was {n1_net_cost}"}
        value: 0円
        other: n1_net_cost
      - when: given(approved_limit) and n1_net_cost > approved_limit
        label: {ja: 認められる額をこえる分, en: Over the approved limit}
        note: {ja: "{approved_limit} まで", en: "limited to {approved_limit}"}
        value: approved_limit
      - value: n1_net_cost

  n1_event_payment:
    clause: 42(6)
    label: {ja: 1件のN-1電制オペレーション費用, en: Payment for one N-1 curtailment}
    each: n1_events
    value: whole_yen(n1_allowed_cost)

  n1_payment:
    clause: 42(6)
    label: {ja: N-1電制オペレーション費用, en: Payment for N-1 curtailment}
    value: sum(n1_events.n1_event_payment)
