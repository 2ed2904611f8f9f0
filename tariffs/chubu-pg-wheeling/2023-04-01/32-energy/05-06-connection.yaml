article: {clause: 32(5), ja: 接続受電電力と接続受電電力量, en: Power and energy received for connection supply}

results:
  - connection_received_power
  - connection_received_energy

rules:
  connection_received_power:
    clause: 32(5)
    label: {ja: 接続受電電力, en: Power received for connection supply}
    each: imbalance_slots
    value: whole_kw(connection_received_energy * 2 / 1 h)

  connection_received_energy:
    clause: 32(6)
    label: {ja: 接続受電電力量, en: Energy received for connection supply}
    each: imbalance_slots
    value: planned_target_energy
