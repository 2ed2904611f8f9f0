article: {clause: 42(1), ja: 給電指令にともなう補給, en: Supply during dispatch orders}

facts:
  dispatch_slots:
    clause: 42(1)
    label: {ja: 給電指令の間の各30分, en: Half-hours under a dispatch order}
    type: list of moment
    default: []
    routine: true
    require: all(t in half_hours(date(t) to date(t)) for t in dispatch_slots)
    because:
      ja: 各30分の開始時刻（毎時00分または30分）で指定します
      en: Give the start of each half-hour, on the hour or at half past

  plant_orders:
    clause: 42(2)
    label: {ja: 発電設備等への給電指令, en: Orders to plants}
    headers: [給電指令]
    layout: half_hourly
    key: [start, plant, kind]
    default: []
    routine: true
    columns:
      plant:
        label: {ja: 受電地点, en: Plant}
        headers: [受電地点特定番号, 地点, 発電所, 発電所名, 電源名]
        type: plants
      kind:
        label: {ja: 指令の種類, en: Kind of order}
        headers: [種類, 種別, 指令種別]
        choices:
          dispatch: {ja: 給電指令, en: Dispatch order}
          n1: {ja: N-1電制, en: N-1 curtailment}
          contract: {ja: 料金の個別契約がある設備への指令, en: Order under a price contract}
      planned:
        clause: 32(18)ロただし書
        label: {ja: 当該設備の計画値, en: The plant's own plan}
        headers: [計画値, 発電計画値]
        about:
          ja: N-1電制と個別契約の行に指定する。2つのグループに分かれる地点では、1つ目のグループの分。
          en: For n1 and contract rows. At a plant split between two groups, the part in its first group.
        unit: kWh
        min: 0 kWh
      price:
        clause: 27(2)ニただし書
        label: {ja: 契約による単価（税込み）, en: Contract price with tax}
        headers: [単価, 契約単価]
        unit: 円/kWh
        usual: {min: 0円/kWh, max: 600円/kWh}

rules:
  is_demand_ordered:
    clause: 42(1)
    label: {ja: 給電指令がある, en: Under a dispatch order}
    each: imbalance_slots
    value: start in dispatch_slots

  orders_with_supply:
    clause: 42(2)
    label: {ja: 補給の対象となる指令（低圧を除く）, en: Orders above low voltage in the period}
    value: plant_orders where start in imbalance_period and plant.voltage != low

  whole_group_orders:
    clause: 42(2)
    label: {ja: グループ全体に及ぶ指令, en: Orders that cover a whole group}
    value: orders_with_supply where kind == dispatch or plant.group.balancing

  is_group_ordered:
    clause: 42(2)
    label: {ja: グループに給電指令がある, en: The group is under a dispatch order}
    about:
      ja: 2つのグループに分かれる地点への給電指令は、両方のグループに及ぶ。
      en: An order to a plant that is split between two groups covers both.
    each: group_slots
    value: >-
      count(whole_group_orders where same start and plant.group == this.group) > 0
      or count(whole_group_orders where given(plant.second_group) and same start and plant.second_group == this.group) > 0
