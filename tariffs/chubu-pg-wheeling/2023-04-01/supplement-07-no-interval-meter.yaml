article: {clause: 附則7, ja: 記録型計量器以外の計量器で計量する場合, en: Meters that record no half-hours}

facts:
  interval_meter:
    clause: 附則7(1)
    label: {ja: 記録型計量器, en: The meter records half-hours}
    about:
      ja: 低圧で、期間の全体を30分値のない計量器で計量するときは「いいえ」とする。
      en: False for a low-voltage meter that gives only totals for the whole period.
    type: yes_no
    default: true
    routine: true
    require: interval_meter or not given(service) or supply_voltage == low
    because: {ja: 附則7(1)は低圧に限られます, en: 附則7(1) is for low voltage only}

rules:
  daytime_share:
    clause: 附則7(1)イ
    label: {ja: 昼間時間のコマの割合, en: Share of the half-hours that are daytime}
    value: count(slots where is_daytime and start in term_days) / count(half_hours(term_days))

  spread_weight:
    clause: 附則7(1)ロ
    label: {ja: 日数と契約の大きさの積, en: Days times the size of the contract}
    type: number
    cases:
      - when: has_contract_changes or given(equipment_changed_on)
        value: length(term_days) / 1 day * contract_size / 1 kW
      - value: length(term_days) / 1 day

  total_spread_weight:
    clause: 附則7(1)ロ
    label: {ja: 日数と契約の大きさの積の合計, en: Days times size over the whole period}
    value: sum(parts.spread_weight)

  spread_share:
    clause: 附則7(1)ロ
    label: {ja: その期間に配分する割合, en: Share of the energy that falls in the stretch}
    cases:
      - when: length(term_days) == billing_days
        value: 1
      - reading: spread_then_round
        value: sum(p.spread_weight for p in parts where p.day in term_days) / total_spread_weight

  starts_share:
    clause: 附則7(1)ロ
    label: {ja: 料金に変更がある, en: The service or the size changes on this day}
    each: parts
    value: >-
      starts_stretch or (has_contract_changes or given(equipment_changed_on))
      and contract_size != (previous(contract_size) otherwise contract_size)

  shares:
    clause: 附則7(1)ロ
    label: {ja: 電力量を区分する期間, en: Runs of days that each take a share}
    rows:
      part: split(period, parts.day where starts_share)
    with:
      day: first(part)
      term_days: part

  rounded_share:
    clause: 附則7(1)ロ
    label: {ja: 区分して四捨五入した電力量, en: One part's share in whole kWh}
    takes: {metered: kWh, weight: number}
    value: whole_kwh(metered * weight / total_spread_weight)

  spread_daytime_share:
    clause: 附則7(1)イ
    label: {ja: その期間の昼間時間に配分する割合, en: Share of the energy that falls in the stretch's daytime}
    reading: spread_then_round
    value: sum(p.spread_weight * p.daytime_share for p in parts where p.day in term_days) / total_spread_weight

  spread_daytime_energy:
    clause: 附則7(1)イ
    label: {ja: 配分した昼間時間の電力量, en: Daytime energy as spread}
    cases:
      - when: has_band_totals and is_split and any(parts.starts_share)
        clause: 附則7(1)イただし書
        reading: spread_then_round
        value: daytime_energy * spread_share
        other: sum(rounded_share(daytime_energy, p.spread_weight) for p in shares where p.day in term_days)
      - when: has_band_totals
        clause: 附則7(1)イただし書
        value: daytime_energy * spread_share
      - when: is_split and any(parts.starts_share)
        reading: spread_then_round
        value: energy * spread_daytime_share
        other: sum(rounded_share(energy, p.spread_weight) * p.daytime_share for p in shares where p.day in term_days)
      - value: energy * spread_daytime_share

readings:
  spread_then_round:
    clause: 附則7(1)
    used:
      ja: 電力量を日数×契約の大きさで分け、30分ごとに均等に配分してから、サービスごとに四捨五入する
      en: Energy is shared by days × size and spread evenly over the half-hours before anything is rounded
    why: {ja: ロで区分した値をイで配分する順に書かれている, en: ロ shares it out and イ then spreads it}
    other:
      ja: 料金の変更の前後に区分した値を、それぞれ四捨五入してから配分する
      en: The share on each side of a change is rounded before it is spread

no_calculation:
  - {clause: 附則7(1)ハ, ja: 協議した値を contract_power に書く, en: The agreed figure is given as contract_power}
  - {clause: 附則7(2), ja: 発電側の30分値は協議による, en: A generator's half-hours are agreed}
