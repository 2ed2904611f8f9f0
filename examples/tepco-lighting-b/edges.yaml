# The edges that no printed bill tests. But for the two printed unit prices, the expected values are model-derived.

# 885.72 + 120 × 19.91 + 180 × 26.51 + 100 × 30.60 + 400 × 5.13 − 400 × 7 − 55 = 10,303.72; levy 400 × 1.40
title:
  ja: 2023年4月の単価で、第3段階まで使う
  en: The rates of April 2023, into the third tier
tariff: terms
facts: {billing_month: 2023-05, contract_current: 30, energy: 400, direct_debit: true, fuel_unit_price: 5.13}
expect: {household_bill: 10863}
---
# 858 + 120 × 19.88 + 180 × 26.48 + 1 × 30.57 = 8,040.57; levy 301 × 2.95 = 887.95
title:
  ja: 電力量は四捨五入され、第3段階に入る
  en: Energy is rounded half up, here into the third tier
tariff: terms
facts: {billing_month: 2019-10, contract_current: 30, energy: 300.5, fuel_unit_price: 0}
expect: {household_bill: 8927}
---
# 885.72 + 120 × 30 + 180 × 36.60 + 100 × 40.69 − 400 × 3.50 = 13,742.72; levy 400 × 1.40
title:
  ja: 2023年6月の単価で、第3段階まで使う
  en: The rates of June 2023, into the third tier
tariff: terms
facts: {billing_month: 2023-10, contract_current: 30, energy: 400, fuel_unit_price: 0}
expect: {household_bill: 14302}
---
# 467.63 + 120 × 29.80 + 180 × 36.40 + 100 × 40.49 = 14,644.63; levy 400 × 3.49
title:
  ja: 15 A の基本料金は銭に丸められ、口座振替割引は終了している
  en: 15 A is rounded to the sen, and the debit discount has ended
tariff: terms
facts: {billing_month: 2024-12, contract_current: 15, energy: 400, direct_debit: true, fuel_unit_price: 0}
expect: {full_basic_charge: 467.63, household_bill: 16040}
---
# 935.25 ÷ 2 − 55 = 412.625
title:
  ja: 口座振替割引の最後の月に使用がなく、基本料金が半額になる
  en: No use halves the basic charge, in the last month of the debit discount
tariff: terms
facts: {billing_month: 2024-09, contract_current: 30, energy: 0, direct_debit: true, fuel_unit_price: -6.37}
expect: {household_bill: 412}
---
title:
  ja: 10 A の半額は、最低月額料金まで引き上げられる
  en: Half of the charge for 10 A is raised to the minimum
tariff: terms
facts: {billing_month: 2024-12, contract_current: 10, energy: 0, fuel_unit_price: -6.33}
expect: {household_bill: 328}
---
# 240.72 × 20 ÷ 31 + 321.42 × 11 ÷ 31 = 269.35…
title:
  ja: 最低月額料金は、2つの版の日数で按分される
  en: The minimum is shared between two versions by days
tariff: terms
facts:
  period: {from: 2023-05-12, to: 2023-06-11}
  contract_current: 10
  energy: 0
  fuel_prices: [{first_month: 2023-01, last_month: 2023-03, crude_oil: 72625, lng: 117760, coal: 47001}]
expect: {household_bill: 269}
---
title:
  ja: 算定期間は、それを締める検針日の月の分になる
  en: A period belongs to the month of the reading that closes it
tariff: terms
facts: {period: {from: 2024-04-01, to: 2024-04-30}, contract_current: 30, energy: 260, fuel_unit_price: -5.64}
expect: {billing_month: 2024-05, household_bill: 8137}
---
title:
  ja: 2023年3月分の公表単価は上限に達している
  en: The unit price printed for March 2023 is at the cap
tariff: terms
published: true
facts:
  billing_month: 2023-03
  fuel_prices: [{first_month: 2022-10, last_month: 2022-12, crude_oil: 90114, lng: 141672, coal: 55946}]
expect: {fuel_unit_price: 5.13}
---
title:
  ja: 2024年12月分の公表単価
  en: The unit price printed for December 2024
tariff: terms
published: true
facts:
  billing_month: 2024-12
  fuel_prices: [{first_month: 2024-07, last_month: 2024-09, crude_oil: 82043, lng: 93635, coal: 23209}]
expect: {average_fuel_price: 51500, fuel_unit_price: -6.33}
---
title:
  ja: 国の支援の単価が分からない月はエラーになる
  en: A month whose subsidy is not known is refused
tariff: terms
facts: {billing_month: 2026-11, contract_current: 30, energy: 260, fuel_unit_price: -5.8}
refused: subsidy_rate
---
title:
  ja: 最初の版より前の月はエラーになる
  en: A month before the first version is refused
tariff: terms
facts: {billing_month: 2019-09, contract_current: 30, energy: 260, fuel_unit_price: 0}
refused: billing_month
---
title:
  ja: 25 A の契約はない
  en: There is no contract of 25 A
tariff: terms
facts: {billing_month: 2024-12, contract_current: 25, energy: 260, fuel_unit_price: 0}
refused: contract_current
