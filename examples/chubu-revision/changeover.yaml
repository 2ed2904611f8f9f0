# A reading period with 15 days under each version. With no half-hours, 附則7 spreads the energy over the days.
title:
  ja: 料金改定をまたぐ月の家庭
  en: A home in the month of the revision
tariff: terms
facts:
  period: {from: 2025-03-17, to: 2025-04-15}
  service: lighting_standard
  contract_basis: current
  contract_current: 40
  interval_meter: false
  energy: 300
expect:
  # 4 × 137.50 + 150 × 8.38 + 150 × 8.20
  supply_point_bill: 3037
