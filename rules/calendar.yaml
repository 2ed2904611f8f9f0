rules:
  is_weekend:
    label: {ja: 土曜日または日曜日, en: Saturday or Sunday}
    takes: {on: date}
    value: weekday(on) in [saturday, sunday]

  is_bank_day:
    clause: 銀行法15(1)
    label: {ja: 銀行の営業日, en: A day on which banks open}
    about:
      ja: 銀行の休日は銀行法第15条と同法施行令第5条による。
      en: Bank holidays are set by Article 15 of the Banking Act and Article 5 of its order.
    takes: {on: date}
    value: not (is_weekend(on) or is_holiday(on) or on in 12月31日 to 1月3日)

  bank_day_from:
    clause: 銀行法15(1)
    label: {ja: その日以後の最初の銀行営業日, en: The first bank day on or after a date}
    takes: {on: date}
    value: first(d for d in on to on + 14 days where is_bank_day(d))
