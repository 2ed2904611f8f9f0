article: {clause: 79, ja: 臨時工事費, en: Temporary works}

results:
  - temporary_works_charge
  - temporary_salvage
  - months_of_use

no_calculation:
  - clause: 79(3)
    ja: 精算は77(2)ロと同じで、true_ups に入力する
    en: Trued up as in 77(2)ロ, through true_ups
  - clause: 80
    ja: 工事費負担金契約等の締結。書面の作成
    en: Contract for a contribution. Paperwork

readings:
  salvage_is_of_material:
    clause: 79(1)
    used:
      ja: 残存価額は、資材の価額だけに割合を掛けて求める
      en: Salvage is a share of the material alone
    why:
      ja: 「価額」は物の値打ちを指し、工費を含まない。
      en: The word used means the value of the goods, without labour.
    other:
      ja: 工費を含む工事費に割合を掛ける
      en: It is a share of the whole cost

facts:
  temporary_works:
    clause: 79(1)
    label: {ja: 新たに施設する供給設備, en: Facilities newly built}
    headers: [臨時工事]
    about:
      ja: 57の減少の精算では、減少に見合う部分だけを入力する。
      en: For a reduction under Article 57, list only the matching part.
    key: item
    default: []
    columns:
      item:
        label: {ja: 設備, en: Item}
        headers: [設備名, 機器名, 名称]
        type: text
      kind:
        label: {ja: 種類, en: Kind}
        headers: [種別, 区分]
        choices:
          equipment: {ja: 変圧器、開閉器等の機器, en: "Transformers, switches and the like"}
          other: {ja: その他の設備, en: Other facilities}
      material:
        label: {ja: 資材の価額, en: Material}
        headers: [資材費, 材料費]
        unit: 円
        min: 0円
      labour:
        label: {ja: 資材以外の工事費, en: Labour and other costs}
        headers: [工事費, 工費]
        unit: 円
        min: 0円
      removal:
        label: {ja: 撤去する場合の諸工費, en: Cost of removal}
        headers: [撤去費, 撤去工費]
        unit: 円
        min: 0円
      kept:
        clause: 79(2)
        label: {ja: 常置し、かつ無償こう長に相当する, en: Kept and within the free length}
        headers: [常置]
        type: yes_no
        default: false
        routine: true
      salvage:
        label: {ja: 残存価額（特別高圧のその他の設備）, en: Salvage of other facilities at extra-high voltage}
        headers: [残存価額, 残価]
        unit: 円
        min: 0円
        because: {ja: 差し引く金額も正の値で書きます, en: An amount that is taken off is also given as positive}

  use_period:
    clause: 79(1)
    label: {ja: 契約使用期間, en: Contract period of use}
    type: period
    usual:
      max: 1,827 days

rules:
  temporary_works_charge:
    clause: 79(1)
    label: {ja: 臨時工事費, en: Temporary works charge}
    value: whole_yen(sum(material + labour + removal for temporary_items_charged) - temporary_salvage)

  temporary_salvage:
    clause: 79(1)
    label: {ja: 撤去後の資材の残存価額, en: Salvage value}
    value: sum(temporary_items_charged.temporary_item_salvage)

  temporary_item_salvage:
    clause: 79(1)
    label: {ja: 残存価額, en: Salvage}
    each: temporary_items_charged
    cases:
      - when: connection_class != extra_high and kind == equipment
        reading: salvage_is_of_material
        value: material * 95%
        other: (material + labour) * 95%
      - when: connection_class != extra_high
        reading: salvage_is_of_material
        value: material * 50%
        other: (material + labour) * 50%
      - when: kind == equipment
        reading: salvage_is_of_material
        value: material * extra_high_salvage_share
        other: (material + labour) * extra_high_salvage_share
      - value: salvage

  extra_high_salvage_share:
    clause: 79(1)
    label: {ja: 特別高圧の機器の残存価額の割合, en: Share salvaged of extra-high-voltage equipment}
    unit: "%"
    value: max(0%, 100% - 1% * months_of_use)

  use_month_span:
    clause: 79(1)
    label: {ja: 契約使用期間の最初の月から最後の月までの差, en: From the first month of use to the last}
    value: month(last(use_period)) - month(first(use_period))

  months_of_use:
    clause: 79(1)
    label: {ja: 契約使用期間の月数（端数は1か月）, en: Months of use begun}
    type: number
    cases:
      - when: first(use_period) + use_month_span <= last(use_period)
        value: use_month_span / 1 month + 1
      - value: use_month_span / 1 month

  temporary_items_charged:
    clause: 79(2)
    label: {ja: 臨時工事費の対象となる設備, en: Facilities that are charged for}
    value: temporary_works where not kept or connection_class == extra_high
