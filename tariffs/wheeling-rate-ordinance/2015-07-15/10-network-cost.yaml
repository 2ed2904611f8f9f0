article: {clause: 10, ja: 送配電関連費, en: Network cost by service}

rules:
  final_services:
    clause: 10
    label: {ja: 送配電関連費の区分, en: The ten services}
    rows:
      service: s for s in services where s not in [lines, shared]
    columns:
      service:
        label: {ja: 区分, en: Service}

  service_items:
    clause: 10
    label: {ja: 区分と項目, en: Services by item}
    rows:
      service: final_services.service
      item: "[basic_items, trades.item]"
    columns:
      service:
        label: {ja: 区分, en: Service}
      item:
        label: {ja: 項目, en: Item}

  ordinary_cost:
    clause: 10
    label: {ja: 環境対策費以外の額, en: Cost other than smoke treatment}
    each: service_items
    value: >-
      sum(placements.placed_cost where same service and same item and not environmental) + sum(trades.trade_cost
      where same service and same item)

  environmental_cost:
    clause: 11(1)一
    label: {ja: 環境対策費, en: Smoke treatment cost}
    each: service_items
    value: sum(placements.placed_cost where same service and same item and environmental)

  service_item_cost:
    clause: 10
    label: {ja: 項目別の送配電関連費, en: Service cost by item}
    each: service_items
    value: ordinary_cost + environmental_cost

  service_cost:
    clause: 10
    label: {ja: 送配電関連費, en: Service cost}
    each: final_services
    value: sum(service_items.service_item_cost where same service)

results:
  - service_cost
  - service_item_cost
