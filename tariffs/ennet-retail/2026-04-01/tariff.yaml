id: ennet-retail
version: 2026-04-01
title: {ja: エネット 電力売買約款, en: Ennet retail supply}
document:
  ja: 株式会社エネット「電力売買約款（特別高圧・高圧）」2026年4月1日実施
  en: Ennet Corporation, terms of electricity supply at extra-high and high voltage, in force 2026-04-01
in_force_from: 2026-04-01
picked_by: period
result: retail_bill
heading:
  ja: "{area} · {voltage} · {adjustment_rider} · {month_number(billing_month)}月分"
  en: "{area} · {voltage} · {adjustment_rider} · {billing_month} bill"
uses: [calendar, consumption_tax, meter, jepx]
