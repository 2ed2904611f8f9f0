article: {clause: 50, ja: 託送供給停止期間中の料金, en: Charges while supply is suspended}

rules:
  no_use_basic_charge:
    clause: 50
    label: {ja: 利用しない場合の基本料金, en: Basic charge for a month of no use}
    with:
      is_unused: true
    value: service_basic_charge

  monthly_basic_charge:
    clause: 50
    label: {ja: その日の契約内容による1か月の基本料金, en: Monthly basic charge on the day}
    adjusts: service_basic_charge
    cases:
      - when: is_suspended
        label: {ja: 停止期間中の半額, en: Half charge while suspended}
        reading: suspension_halves_basic_charge
        note:
          ja: 減額 {service_basic_charge - no_use_basic_charge}
          en: "less {service_basic_charge - no_use_basic_charge}"
        value: no_use_basic_charge
      - value: service_basic_charge

  no_use_peak_shift_discount:
    clause: 50
    label: {ja: 利用しない場合のピークシフト割引額, en: Peak-shift discount for a month of no use}
    with:
      is_unused: true
    value: earned_peak_shift_discount

  peak_shift_discount_after_suspension:
    clause: 50
    label: {ja: 停止を反映したピークシフト割引額, en: Peak-shift discount after any suspension}
    adjusts: earned_peak_shift_discount
    cases:
      - when: is_suspended
        label: {ja: 停止期間中の割引半額, en: Half discount while suspended}
        reading: suspension_halves_basic_charge
        note: {ja: "{earned_peak_shift_discount} の半額", en: "half of {earned_peak_shift_discount}"}
        value: no_use_peak_shift_discount
      - value: earned_peak_shift_discount

  days_with_suspension_halved:
    clause: 50
    label: {ja: 停止中の日を半日と数えた日数, en: Days with each suspended one counted as a half}
    unit: days
    cases:
      - when: is_suspended
        value: length(term_days) / 2
      - value: length(term_days)

readings:
  suspension_halves_basic_charge:
    clause: 50
    used:
      ja: 停止中の日は基本料金（力率85%）とピークシフト割引を半額とし、定額と予備の料金は全額とする
      en: A suspended day bears half the basic charge at 85% and half the peak-shift discount, but whole flat and reserve charges
    why: {ja: 定額と予備には、利用しない場合の料金の定めがない, en: Flat and reserve charges have no price for a month of no use}
    other: {ja: 定額と予備の料金も半額とする, en: Flat and reserve charges are halved too}
