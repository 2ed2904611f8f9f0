id: tepco-lighting-b
title: {ja: 東京電力EP 従量電灯B, en: TEPCO metered lighting B}
document:
  ja: 東京電力エナジーパートナー「従量電灯B」。約款そのものではなく、毎月のお知らせと報道による
  en: TEPCO Energy Partner's 従量電灯B, from its monthly notices and news reports, and not from the terms themselves
in_force_from: 2019-10-01
picked_by: [period, billing_month]
split_on: day
split_days: revision_days
result: household_bill
