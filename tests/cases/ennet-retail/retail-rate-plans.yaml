title: "A flat plan has one band"
tariff: ennet-retail
facts:
  area: tokyo
  rate_plan: flat
expect:
  bands_of_plan: [all_day]
---
title: "A seasonal plan has the two seasons"
tariff: ennet-retail
facts:
  area: tokyo
  rate_plan: seasonal
expect:
  bands_of_plan: [summer, other_season]
---
title: "Weekdays and holidays go by season where there is a summer"
tariff: ennet-retail
facts:
  area: tokyo
  rate_plan: weekday_holiday
expect:
  bands_of_plan: [summer_weekday, other_weekday, summer_holiday, other_holiday]
---
title: "Weekdays and holidays have no seasons in Hokkaido"
tariff: ennet-retail
facts:
  area: hokkaido
  rate_plan: weekday_holiday
expect:
  bands_of_plan: [weekday, holiday]
---
title: "Time of use in Kansai has heavy load for its peak"
tariff: ennet-retail
facts:
  area: kansai
  rate_plan: time_of_use
expect:
  bands_of_plan: [heavy_load, summer_daytime, other_daytime, night]
---
title: "Time of use in Okinawa is day and night"
tariff: ennet-retail
facts:
  area: okinawa
  rate_plan: time_of_use
expect:
  bands_of_plan: [daytime, night]
---
title: "The weekend plan has a peak, weekdays by season and the weekend"
tariff: ennet-retail
facts:
  area: chugoku
  rate_plan: weekend
expect:
  bands_of_plan: [peak, summer_weekday, other_weekday, weekend]
---
title: "Tokyo's four bands"
tariff: ennet-retail
facts:
  area: tokyo
  rate_plan: four_band
  adjustment_rider: rider_26
expect:
  bands_of_plan: [morning, midday, evening, night]
---
title: "Rates by time of use, with the plan left flat, give no bill"
tariff: ennet-retail
calculate: energy_charge
facts:
  period: {from: 2026-07-01, to: 2026-07-31}
  area: tokyo
  voltage: high
  energy: 1000
  energy_rates: [{band: peak, rate: 23}, {band: night, rate: 15}]
refused: energy_rates
