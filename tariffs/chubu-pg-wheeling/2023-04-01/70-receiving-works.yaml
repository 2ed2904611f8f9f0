article: {clause: 70, ja: 受電地点への供給設備の工事費負担金, en: Contribution for a generator's connection}

results:
  - generator_works_charge
  - receiving_line_charge
  - receiving_special_charge
  - receiving_change_charge

no_calculation:
  - clause: 70(4)
    ja: 低圧では、受電によって必要となる工事だけを works に入力する
    en: At low voltage, list in works only what receiving makes necessary
  - clause: 70(5)ニ
    ja: 3年以内の既設設備の利用分は、新設として works に入力する
    en: Recent facilities that are newly used are listed in works as new
  - clause: 70(5)ホ
    ja: 3年以内の既設設備の利用分は、新設として入力する
    en: Recent upstream facilities that are newly used are entered as new
  - clause: 70(5)ヘ
    ja: 単位当たりの金額は約款になく、金額にして入力する
    en: The unit prices are not in the document, and are entered as amounts
  - clause: 70(6)イ
    ja: 共同の申込みは1つのケースとして計算する
    en: A joint application is run as one case

readings:
  guideline_and_bank_added:
    clause: 70(2)イ(ハ)
    used:
      ja: 指針による金額とバンク逆潮流の金額は合算する
      en: The guideline amount and the bank charge are added
    why:
      ja: bがaに代わるのは、バンクの対策工事についてだけである。
      en: Item b displaces a for the works at the bank alone.
    other:
      ja: バンク逆潮流のときはbだけを申し受ける
      en: With reverse flow at the bank, only b is charged

  contribution_cut_once:
    clause: 6(6)
    used:
      ja: 工事費負担金は合計で1回だけ円未満を切り捨てる
      en: A contribution is cut to yen once, in total
    why:
      ja: 6(6)が切り捨てるのは合計金額である。
      en: Article 6(6) cuts totals.
    other:
      ja: 条ごとに切り捨てる
      en: Each article's amount is cut

facts:
  guideline_charge:
    clause: 70(2)イ(ハ)a
    label: {ja: 指針にもとづく金額, en: Upstream cost under the guideline}
    unit: 円
    default: 0円
    min: 0円

  bank_reverse_flow:
    clause: 70(2)イ(ハ)b
    label: {ja: バンク逆潮流の対策を行なう, en: Works for reverse flow at the substation bank}
    type: yes_no
    default: false
    routine: true

  receiving_power:
    clause: 70(6)ロ
    label: {ja: 契約受電電力, en: Contract receiving power}
    unit: kW
    above: 0 kW

rules:
  generator_works_charge:
    clause: 70
    label: {ja: 受電地点の工事費負担金, en: Contribution for a generator's connection}
    reading: contribution_cut_once
    value: whole_yen(receiving_line_charge + receiving_special_charge + receiving_change_charge + receiving_meter_charge)
    other: >-
      whole_yen(receiving_line_charge + receiving_special_charge + receiving_change_charge)
      + whole_yen(receiving_meter_charge)

  receiving_line_charge:
    clause: 70(1)
    label: {ja: 受電側接続設備, en: Connecting line}
    one_line: true
    note: {ja: 標準設計工事費, en: cost of the standard design}
    value: receiving_cost(standard)

  receiving_special_charge:
    clause: 70(2)
    label: {ja: 受電地点への特別供給設備の工事費負担金, en: Contribution for a generator's special facilities}
    value: receiving_above_standard + receiving_dedicated_charge + receiving_upstream_charge + receiving_reserve_charge

  receiving_above_standard:
    clause: 70(2)イ(イ)
    label: {ja: 標準設計をこえる金額, en: Design above standard}
    one_line: true
    cases:
      - when: not has_works(requested)
        note: {ja: 希望による設計の工事費がない, en: No cost of a requested design is listed}
        value: 0円
      - when: receiving_cost(requested) < receiving_cost(standard)
        reading: negative_difference_is_nil
        note:
          ja: 希望の設計 {receiving_cost(requested)} が標準設計 {receiving_cost(standard)} を下回る
          en: "{receiving_cost(requested)} as asked is under {receiving_cost(standard)} as standard"
        value: 0円
        other: receiving_cost(requested) - receiving_cost(standard)
      - note:
          ja: 希望の設計 {receiving_cost(requested)} − 標準設計 {receiving_cost(standard)}
          en: "{receiving_cost(requested)} as asked less {receiving_cost(standard)} as standard"
        value: receiving_cost(requested) - receiving_cost(standard)

  receiving_dedicated_charge:
    clause: 70(2)イ(ロ)
    label: {ja: 専用供給設備, en: Dedicated facilities}
    one_line: true
    note: {ja: 工事費の全額, en: the whole cost}
    value: receiving_cost(dedicated)

  receiving_upstream_charge:
    clause: 70(2)イ(ハ)
    label: {ja: 受電側接続設備以外の供給設備, en: Upstream facilities}
    cases:
      - when: special_zone
        clause: 70(7)
        value: receiving_zone_charge
      - when: bank_reverse_flow
        reading: guideline_and_bank_added
        value: guideline_charge + bank_reverse_flow_charge
        other: bank_reverse_flow_charge
      - value: guideline_charge

  bank_reverse_flow_charge:
    clause: 70(2)イ(ハ)b
    label: {ja: バンク逆潮流の対策, en: Reverse flow at the bank}
    value: billed_added_power * 3,850円00銭/kW

  receiving_reserve_charge:
    clause: 70(2)ロ
    label: {ja: 予備供給設備, en: Reserve facilities}
    like: receiving_dedicated_charge
    swap: {dedicated: reserve}

  receiving_change_charge:
    clause: 70(3)
    label: {ja: 供給設備の変更, en: Alterations}
    like: receiving_dedicated_charge
    swap: {dedicated: change}

  receiving_cost:
    clause: 70(5)
    label: {ja: 目的ごとの工事費, en: Cost of the works for one purpose}
    takes: {wanted: works_purposes}
    value: sum(receiving_item_cost * work_share for works where purpose == wanted)

  receiving_item_cost:
    clause: 70(5)イ
    label: {ja: 工事費に計上する金額, en: What counts of the item}
    each: works
    by: kind
    cases:
      material, labour, overheads, removal: amount
      salvage: -amount
      land:
        clause: 70(5)イ(イ)
        value: 0円
      easement:
        clause: 70(5)イ(ロ)
        value: amount * (1 - 50%)
      registration:
        clause: 70(5)イ(ロ)
        value: 0円
      line_compensation:
        clause: 70(5)イ(ハ)
        value: amount * (1 - 50%)
      tower:
        clause: 70(5)ハ(イ)
        value: amount * used / built
      duct:
        clause: 70(5)ハ(ロ)
        value: amount * used / (built - spare)

  billed_receiving_power:
    clause: 6(3)
    label: {ja: 端数処理後の契約受電電力, en: Receiving power in whole kW}
    value: whole_kw(receiving_power)

  work_share:
    clause: 70(6)ロ
    label: {ja: 共用部分のあん分比, en: Share of a shared item}
    each: works
    cases:
      - when: not given(total_power)
        value: 1
      - when: total_power < billed_receiving_power
        refuse: works
        because:
          ja: "{item} の total_power は、自らの {billed_receiving_power} を含む全員の合計です"
          en: "The total_power of {item} is that of all who share it, this {billed_receiving_power} included"
      - value: billed_receiving_power / total_power

  receiving_zone_charge:
    clause: 70(7)
    label: {ja: 特例区域等の上位の供給設備, en: Upstream facilities in a special zone}
    one_line: true
    reading: zone_replaces_general_charge
    note: {ja: 工事費の全額, en: the whole cost}
    value: receiving_cost(upstream)
