# 900 + 120 × 20 + 80 × 25 − 200 × 1 − 200 × 2.5
title: The fuel adjustment and the subsidy come off the basic and energy charges
tariff: .
facts: {billing_month: 2024-11, contract_current: 30, energy: 199.5, fuel_unit_price: -1}
expect: {charge_after_minimum: 4600}
---
title: No use halves the basic charge, in a period that closes in December
tariff: .
facts: {period: {from: 2024-11-01, to: 2024-11-30}, contract_current: 30, energy: 0, fuel_unit_price: -1}
expect: {charge_after_minimum: 450, billing_month: 2024-12}
---
title: Half of the charge for 10 A is raised to the minimum
tariff: .
facts: {billing_month: 2024-12, contract_current: 10, energy: 0, fuel_unit_price: -1}
expect: {charge_after_minimum: 320}
