article: {clause: 3(8), ja: 季節と時間帯, en: Seasons and time bands}

choices:
  rate_plans:
    flat: {ja: 全日, en: Flat, words: [一律, 単一]}
    seasonal: {ja: 季節別, en: Seasonal, words: [季別]}
    weekday_holiday: {ja: 平日・休日別, en: Weekday and holiday}
    time_of_use: {ja: 時間帯別, en: Time of use, words: [季時別, 季節別時間帯別]}
    weekend: {ja: 週末別, en: Weekend (WE)}
    four_band: {ja: 朝・昼・晩・夜別, en: Four bands, words: [4区分]}
  bands:
    all_day: {ja: 全日, en: All day, words: [終日, 一律, 通年]}
    summer: {ja: 夏季, en: Summer, words: [夏, 夏期]}
    other_season: {ja: その他季, en: Other seasons, words: [その他, 他季, その他期]}
    peak: {ja: ピーク時間, en: Peak, words: [ピークタイム]}
    heavy_load: {ja: 重負荷時間, en: Heavy load}
    weekday: {ja: 平日, en: Weekday}
    summer_weekday: {ja: 夏季の平日, en: Summer weekday}
    other_weekday: {ja: その他季の平日, en: Other-season weekday}
    holiday: {ja: 休日, en: Holiday, words: [休祝日]}
    summer_holiday: {ja: 夏季の休日, en: Summer holiday}
    other_holiday: {ja: その他季の休日, en: Other-season holiday}
    weekend: {ja: 週末時間, en: Weekend}
    daytime: {ja: 昼間時間, en: Daytime, words: [デイタイム]}
    summer_daytime: {ja: 夏季の昼間時間, en: Summer daytime}
    other_daytime: {ja: その他季の昼間時間, en: Other-season daytime}
    morning: {ja: 朝時間, en: Morning}
    midday: {ja: 昼時間, en: Midday}
    evening: {ja: 晩時間, en: Evening}
    night: {ja: 夜間時間, en: Night, words: [ナイトタイム]}

facts:
  rate_plan:
    clause: 3(8)
    label: {ja: 時間帯区分, en: Rate plan}
    about:
      ja: 電力量料金単価の分け方。単価が季節や時間帯で違う契約では必ず指定する。
      en: How the energy rates are divided. It must be given where they differ by season or by time of day.
    type: rate_plans
    default: flat
    routine: true
    require: is_offered(rate_plan)
    because:
      ja: "{area}エリアの別表にこの区分はありません。朝・昼・晩・夜別は附則26の東京エリアだけの区分です"
      en: "The table for {area} has no such bands; four_band is for Tokyo under rider 26 alone"

rules:
  # Item 1 of every area table. An area's calendar is the same in all six riders, so it is kept once.
  listed_days:
    clause: 別表22
    label: {ja: 祝日のほかに休みとする日（各別表に共通）, en: Days off besides national holidays (alike in every rider)}
    key: area
    columns:
      area: {type: areas}
      dates:
        label: {ja: 別表に掲げる日, en: Listed days}
    table: |
      area     | dates
      hokkaido | [1月2日, 1月3日, 4月30日, 5月1日, 5月2日, 12月30日, 12月31日]
      tohoku   | [1月2日, 1月3日, 1月4日, 4月30日, 5月1日, 5月2日, 12月29日, 12月30日, 12月31日]
      tokyo    | [1月2日, 1月3日, 4月30日, 5月1日, 5月2日, 12月30日, 12月31日]
      chubu    | [1月2日, 1月3日, 4月30日, 5月1日, 5月2日, 12月30日, 12月31日]
      hokuriku | [1月2日, 1月3日, 1月4日, 5月1日, 5月2日, 12月30日, 12月31日]
      kansai   | [1月2日, 1月3日, 4月30日, 5月1日, 5月2日, 12月30日, 12月31日]
      chugoku  | [1月2日, 1月3日, 1月4日, 5月1日, 5月2日, 12月30日, 12月31日]
      shikoku  | [1月2日, 1月3日, 4月30日, 5月1日, 5月2日, 12月30日, 12月31日]
      kyushu   | [1月2日, 1月3日, 4月30日, 5月1日, 5月2日, 12月30日, 12月31日]
      okinawa  | [1月2日, 1月3日, 1月4日, 5月1日, 5月2日, 12月30日, 12月31日]

  area_hours:
    clause: 別表22
    label: {ja: 期間及び時間別表（各別表に共通）, en: Seasons and hours (alike in every rider)}
    key: area
    columns:
      area: {type: areas}
      summer_days:
        label: {ja: 夏季, en: Summer}
      peak_band:
        label: {ja: 夏季の最も高い時間帯, en: Name of the summer peak}
        type: bands
      peak_hours:
        label: {ja: ピーク時間または重負荷時間, en: Peak or heavy-load hours}
      daytime_hours:
        label: {ja: 昼間時間, en: Daytime hours}
      by_day:
        label: {ja: 曜日による区分, en: Plan that goes by the day of the week}
        type: rate_plans
    table: |
      area     | summer_days       | peak_band  | peak_hours        | daytime_hours     | by_day
      hokkaido | -                 | -          | -                 | 08:00 until 22:00 | weekday_holiday
      tohoku   | 7月1日 to 9月30日 | peak       | 13:00 until 16:00 | 08:00 until 22:00 | weekday_holiday
      tokyo    | 7月1日 to 9月30日 | peak       | 13:00 until 16:00 | 08:00 until 22:00 | weekday_holiday
      chubu    | 7月1日 to 9月30日 | heavy_load | 10:00 until 17:00 | 08:00 until 22:00 | weekday_holiday
      hokuriku | 7月1日 to 9月30日 | peak       | 13:00 until 16:00 | 08:00 until 22:00 | -
      kansai   | 7月1日 to 9月30日 | heavy_load | 10:00 until 17:00 | 08:00 until 22:00 | weekday_holiday
      chugoku  | 7月1日 to 9月30日 | peak       | 13:00 until 16:00 | 08:00 until 22:00 | weekend
      shikoku  | 7月1日 to 9月30日 | peak       | 13:00 until 16:00 | 08:00 until 22:00 | weekday_holiday
      kyushu   | 7月1日 to 9月30日 | peak       | 13:00 until 16:00 | 08:00 until 22:00 | weekday_holiday
      okinawa  | -                 | -          | -                 | 09:00 until 23:00 | weekday_holiday

  hours:
    clause: 3(8)
    label: {ja: 供給エリアの期間と時間, en: The area's seasons and hours}
    value: area_hours[area]

  has_seasons:
    clause: 3(8)
    label: {ja: 季節の区分があるエリア, en: The area has a summer season}
    value: given(hours.summer_days)

  is_offered:
    clause: 3(8)
    label: {ja: 別表にある区分, en: The area's table has the plan}
    takes: {plan: rate_plans}
    by: plan
    cases:
      flat, time_of_use: true
      seasonal: has_seasons
      weekday_holiday, weekend: given(hours.by_day) and plan == hours.by_day
      four_band: has_banded_market

  bands_of_plan:
    clause: 3(8)
    label: {ja: 時間帯区分にある時間帯, en: Bands of the rate plan}
    type: list of bands
    by: rate_plan
    cases:
      flat: "[all_day]"
      seasonal: "[summer, other_season]"
      weekday_holiday:
        - when: has_seasons
          value: "[summer_weekday, other_weekday, summer_holiday, other_holiday]"
        - value: "[weekday, holiday]"
      time_of_use:
        - when: has_seasons
          value: "[hours.peak_band, summer_daytime, other_daytime, night]"
        - value: "[daytime, night]"
      weekend: "[hours.peak_band, summer_weekday, other_weekday, weekend]"
      four_band: "[morning, midday, evening, night]"

  is_summer:
    clause: 3(8)
    label: {ja: 夏季, en: In summer}
    takes: {on: date}
    value: on in hours.summer_days

  is_unnamed_holiday:
    clause: 3(8)
    label: {ja: 振替休日または国民の休日, en: A substitute or in-between holiday}
    takes: {on: date}
    cases:
      - when: not is_holiday(on) or not is_holiday(on - 1 day) or on in 5月3日 to 5月5日
        value: false
      - value: weekday(on) == monday or is_holiday(on + 1 day) or on in [5月6日]

  is_day_off:
    clause: 3(8)
    label: {ja: 日曜日・祝日・別表に掲げる日, en: "A Sunday, national holiday or listed day"}
    takes: {on: date}
    reading: substitute_holidays
    value: weekday(on) == sunday or is_holiday(on) or on in listed_days[area].dates
    other: weekday(on) == sunday or (is_holiday(on) and not is_unnamed_holiday(on)) or on in listed_days[area].dates

  is_working_day:
    clause: 3(8)
    label: {ja: 平日, en: A weekday}
    takes: {on: date}
    value: weekday(on) != saturday and not is_day_off(on)

  season_band:
    clause: 3(8)
    label: {ja: 夏季・その他季の別, en: Season}
    takes: {on: date}
    type: bands
    cases:
      - when: is_summer(on)
        value: summer
      - value: other_season

  weekday_band:
    clause: 3(8)
    label: {ja: 平日の区分, en: Band of a weekday}
    takes: {on: date}
    type: bands
    cases:
      - when: not has_seasons
        value: weekday
      - when: is_summer(on)
        value: summer_weekday
      - value: other_weekday

  holiday_band:
    clause: 3(8)
    label: {ja: 休日の区分, en: Band of a holiday}
    takes: {on: date}
    type: bands
    cases:
      - when: not has_seasons
        value: holiday
      - when: is_summer(on)
        value: summer_holiday
      - value: other_holiday

  time_of_use_band:
    clause: 3(8)
    label: {ja: ピーク・昼間・夜間の別, en: Time-of-use band}
    each: slots
    type: bands
    cases:
      - when: is_day_off(date(start)) or time(start) not in hours.daytime_hours
        value: night
      - when: not has_seasons
        value: daytime
      - when: not is_summer(date(start))
        value: other_daytime
      - when: time(start) in hours.peak_hours
        value: hours.peak_band
      - value: summer_daytime

  weekend_plan_band:
    clause: 3(8)
    label: {ja: ピーク・平日・週末の別, en: Band of the weekend plan}
    each: slots
    type: bands
    cases:
      - when: not is_working_day(date(start))
        value: weekend
      - when: is_summer(date(start)) and time(start) in hours.peak_hours
        reading: meaning_of_weekday
        value: hours.peak_band
      - value: weekday_band(date(start))

  slot_band:
    clause: 3(8)
    label: {ja: 30分ごとの時間帯, en: Band of the half-hour}
    each: slots
    type: bands
    by: rate_plan
    cases:
      flat: all_day
      seasonal: season_band(date(start))
      weekday_holiday:
        - when: is_working_day(date(start))
          value: weekday_band(date(start))
        - value: holiday_band(date(start))
      time_of_use: time_of_use_band
      weekend: weekend_plan_band
      four_band: tokyo_band(start)

readings:
  substitute_holidays:
    clause: 3(8)
    used: {ja: 振替休日と国民の休日も祝日に含める, en: Substitute and in-between holidays count as national holidays}
    why: {ja: どちらも同じ祝日法が定める日である, en: The same Act sets them}
    other: {ja: 名前のある祝日だけとする, en: Only the named holidays count}
