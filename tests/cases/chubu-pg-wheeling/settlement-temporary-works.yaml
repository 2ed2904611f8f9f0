# The expected values are model-derived.
# The flat files hold one day of equal half-hours. With losses, points a and b use 1,000 kWh each against a plan of 2,000.
# Plant p makes 600 kWh for group g. The imbalance price is 10 円/kWh and the Article 29 price 30 円/kWh, before tax.
title: Salvage of temporary works with a minus sign is refused, not added
tariff: chubu-pg-wheeling
calculate: temporary_works_charge
facts:
  connection_voltage: 70000
  temporary_works:
    - {item: line, kind: other, material: 7000, labour: 900, removal: 300, salvage: -1400}
refused: temporary_works
---
title: A month from 31 January ends on 27 February
tariff: chubu-pg-wheeling
calculate: months_of_use
facts:
  use_period: {from: 2025-01-31, to: 2025-02-27}
expect:
  months_of_use: 1
---
title: Three whole months of use take 3% off the equipment
tariff: chubu-pg-wheeling
calculate: temporary_works_charge
facts:
  connection_voltage: 20000
  use_period: {from: 2023-06-15, to: 2023-09-14}
  temporary_works:
    - {item: switch, kind: equipment, material: 1000000, labour: 200000, removal: 50000}
expect:
  months_of_use: 3
  temporary_works_charge: 280000
---
title: On the other reading labour is salvaged too, at extra-high voltage
tariff: chubu-pg-wheeling
calculate: temporary_works_charge
readings: {salvage_is_of_material: other}
facts:
  connection_voltage: 20000
  use_period: {from: 2023-06-15, to: 2023-09-14}
  temporary_works:
    - {item: switch, kind: equipment, material: 1000000, labour: 200000, removal: 50000}
expect:
  temporary_works_charge: 86000
---
title: On the other reading labour is salvaged too, at high voltage
tariff: chubu-pg-wheeling
calculate: temporary_works_charge
readings: {salvage_is_of_material: other}
facts:
  connection_voltage: 6000
  temporary_works:
    - {item: switch, kind: equipment, material: 1000000, labour: 200000, removal: 50000}
    - {item: poles, kind: other, material: 100000, labour: 100000, removal: 0}
expect:
  temporary_works_charge: 210000
