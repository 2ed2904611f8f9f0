# The bills that TEPCO Energy Partner announced for its model household of 30 A and 260 kWh. fuel_unit_price is the announced
# price with the subsidy added back. From June 2023 the model leaves out the direct debit; that is inferred from the totals.
title:
  ja: モデル世帯（2020年4月分）
  en: The model household, 2020-04
tariff: terms
published: true
facts: {billing_month: 2020-04, contract_current: 30, energy: 260, direct_debit: true, fuel_unit_price: -2.09}
expect: {household_bill: 7119}
---
title:
  ja: モデル世帯（2022年4月分）
  en: The model household, 2022-04
tariff: terms
published: true
facts: {billing_month: 2022-04, contract_current: 30, energy: 260, direct_debit: true, fuel_unit_price: 2.27}
expect: {household_bill: 8359}
---
title:
  ja: モデル世帯（2023年1月分）
  en: The model household, 2023-01
tariff: terms
published: true
facts: {billing_month: 2023-01, contract_current: 30, energy: 260, direct_debit: true, fuel_unit_price: 5.13}
expect: {household_bill: 9126}
---
title:
  ja: モデル世帯（2023年7月分）
  en: The model household, 2023-07
tariff: terms
published: true
facts: {billing_month: 2023-07, contract_current: 30, energy: 260, direct_debit: false, fuel_unit_price: -2.95}
expect: {household_bill: 7386}
---
title:
  ja: モデル世帯（2024年5月分）
  en: The model household, 2024-05
tariff: terms
published: true
facts: {billing_month: 2024-05, contract_current: 30, energy: 260, direct_debit: false, fuel_unit_price: -5.64}
expect: {household_bill: 8137}
---
title:
  ja: モデル世帯（2024年7月分）
  en: The model household, 2024-07
tariff: terms
published: true
facts: {billing_month: 2024-07, contract_current: 30, energy: 260, direct_debit: false, fuel_unit_price: -6.09}
expect: {household_bill: 8930}
---
title:
  ja: モデル世帯（2024年9月分）
  en: The model household, 2024-09
tariff: terms
published: true
facts: {billing_month: 2024-09, contract_current: 30, energy: 260, direct_debit: false, fuel_unit_price: -6.37}
expect: {household_bill: 7818}
---
title:
  ja: モデル世帯（2024年11月分）
  en: The model household, 2024-11
tariff: terms
published: true
facts: {billing_month: 2024-11, contract_current: 30, energy: 260, direct_debit: false, fuel_unit_price: -6.17}
expect: {household_bill: 8260}
---
title:
  ja: モデル世帯（2025年1月分）
  en: The model household, 2025-01
tariff: terms
published: true
facts: {billing_month: 2025-01, contract_current: 30, energy: 260, direct_debit: false, fuel_unit_price: -6.51}
expect: {household_bill: 8821}
---
title:
  ja: モデル世帯（2026年2月分）
  en: The model household, 2026-02
tariff: terms
published: true
facts: {billing_month: 2026-02, contract_current: 30, energy: 260, direct_debit: false, fuel_unit_price: -7.72}
expect: {household_bill: 7464}
---
title:
  ja: モデル世帯（2026年6月分）
  en: The model household, 2026-06
tariff: terms
published: true
facts: {billing_month: 2026-06, contract_current: 30, energy: 260, direct_debit: false, fuel_unit_price: -7.30}
expect: {household_bill: 8795}
---
title:
  ja: モデル世帯（2026年8月分）
  en: The model household, 2026-08
tariff: terms
published: true
facts: {billing_month: 2026-08, contract_current: 30, energy: 260, direct_debit: false, fuel_unit_price: -6.77}
expect: {household_bill: 8023}
---
title:
  ja: モデル世帯（2026年10月分）
  en: The model household, 2026-10
tariff: terms
published: true
facts: {billing_month: 2026-10, contract_current: 30, energy: 260, direct_debit: false, fuel_unit_price: -5.80}
expect: {household_bill: 8275}
