article: {clause: 27, ja: 離島のインバランス料金, en: Imbalance prices on islands}

facts:
  on_island:
    clause: 27
    label: {ja: 離島である, en: On an island}
    type: yes_no
    default: false
    routine: true

  island_balancing_cost:
    clause: 27(1)
    label: {ja: 離島の周波数維持等の費用, en: Cost of frequency control and the like on the islands}
    unit: 円
    usual: {min: 0円}

  island_energy:
    clause: 27
    label: {ja: 離島の販売電力量, en: Energy sold on the islands}
    unit: kWh
    above: 0 kWh

rules:
  island_supply_price:
    clause: 27(1)
    label: {ja: 離島の供給の単価, en: Island price for a shortage}
    unit: 円/kWh
    value: (final_services[island].service_cost - island_balancing_cost) / island_energy

  island_revenue:
    clause: 27(2)
    label: {ja: 離島の電灯料・電力料, en: Revenue from island supply}
    reading: island_prices
    value: sum(network_revenue for network_revenues where item in [island_lighting, island_power])

  island_purchase_price:
    clause: 27(2)
    label: {ja: 離島の買取りの単価, en: Island price for a surplus}
    unit: 円/kWh
    value: island_revenue / island_energy

  island_price:
    clause: 27
    label: {ja: 離島の単価, en: Island price}
    each: slots
    unit: 円/kWh
    cases:
      - when: slot_imbalance > 0 kWh
        clause: 27(1)
        value: island_supply_price
      - when: slot_imbalance < 0 kWh
        clause: 27(2)
        value: island_purchase_price
      - reading: island_prices
        value: island_supply_price
        other: island_purchase_price

readings:
  island_prices:
    clause: 27
    used:
      ja: 買取りの単価は離島の電灯料・電力料だけから求め、インバランスのない30分には供給の単価を示す
      en: Only island lighting and power revenue sets the purchase price, and a half-hour in balance shows the supply price
    why:
      ja: インバランスがなければ、どちらの単価でも金額は動かない
      en: A half-hour in balance moves no money at either price
    other: {ja: インバランスのない30分には買取りの単価を示す, en: A half-hour in balance shows the purchase price}

results:
  - island_supply_price
  - island_purchase_price
