# What a new high-voltage supply point pays for its connection. The lengths and costs are made up.
title:
  ja: 6,000 V で受電する工場の新設
  en: A new factory at 6,000 V
tariff: chubu-pg-wheeling
calculate: supply_works_charge
facts:
  # The standard voltage. At extra-high voltage, also give added_power.
  connection_voltage: 6000

  # The line of the standard design, in metres. Only what passes the free length is charged.
  line_sections:
    - {section: 県道沿い, route: overhead, length: 1180}
    - {section: 既設の電柱, route: overhead, length: 300, work: restring}
    - {section: 線路の横断, route: underground, length: 60}
    # A reserve line has no free length.
    - {section: 予備線, route: overhead, length: 420, purpose: reserve}

  # Costs in 円, from the grid company's estimate.
  works:
    # To price a design above standard, list both designs. The difference is charged.
    - {item: 標準の電柱, purpose: standard, kind: material, amount: 1930000}
    - {item: 高い電柱, purpose: requested, kind: material, amount: 2480000}
    # An alteration that you ask for is charged in full, less salvage.
    - {item: 電柱の移設, purpose: change, kind: labour, amount: 265000}
    - {item: 旧電柱の撤去, purpose: change, kind: removal, amount: 70000}
    - {item: 旧電柱, purpose: change, kind: salvage, amount: 9500}

# `yakkan test` checks these. Remove them from your copy, or put in the figures of your estimate.
expect:
  supply_works_charge: 4899300
  overhead_excess_length: 760
  general_works_charge: 2591600
  special_works_charge: 1982200
  change_works_charge: 325500
