article: {clause: 53, ja: 設備の賠償, en: Damage to equipment}

no_calculation:
  - clause: 52
    ja: 損害賠償の免責。賠償しない場合の列挙
    en: Exclusion of liability. When the company pays no damages

results:
  - equipment_damages

facts:
  damaged_equipment:
    clause: 53
    label: {ja: 損傷または亡失した設備, en: Equipment damaged or lost}
    headers: [損傷設備]
    key: item
    columns:
      item:
        label: {ja: 設備, en: Item}
        headers: [設備名, 機器名, 名称]
        type: text
      repairable:
        label: {ja: 修理可能, en: Can be repaired}
        headers: [修理可否]
        type: yes_no
      repair_cost:
        clause: 53(1)
        label: {ja: 修理費, en: Cost of repair}
        headers: [修理費用, 修繕費]
        unit: 円
        min: 0円
      book_value:
        clause: 53(2)
        label: {ja: 帳簿価額, en: Book value}
        headers: [簿価, 帳簿価格]
        unit: 円
        min: 0円
      replacement_labour:
        clause: 53(2)
        label: {ja: 取替工費, en: Labour to replace it}
        headers: [取替費, 取替工事費]
        unit: 円
        min: 0円

rules:
  item_damages:
    clause: 53
    label: {ja: 設備ごとの賠償額, en: Damages for the item}
    each: damaged_equipment
    cases:
      - when: repairable
        clause: 53(1)
        value: repair_cost
      - clause: 53(2)
        value: book_value + replacement_labour

  equipment_damages:
    clause: 53
    label: {ja: 設備の賠償, en: Damages for equipment}
    value: whole_yen(sum(damaged_equipment.item_damages))
