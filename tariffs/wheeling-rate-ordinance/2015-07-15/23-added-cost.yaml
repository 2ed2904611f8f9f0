article: {clause: 23, ja: 追加固定費等の整理, en: Added costs}

rules:
  added_cost:
    clause: 23
    label: {ja: 総追加費, en: Added cost}
    each: class_types
    value: added_to_21 + enterprise_tax_part

results:
  - added_cost
