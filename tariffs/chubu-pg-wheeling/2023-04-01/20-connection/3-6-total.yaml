article: {clause: 20(3)ホ, ja: 合計金額と種別の変更, en: "The total, and changes of service"}

facts:
  service_since:
    clause: 20(3)ホ(ロ)
    label: {ja: サービスの適用日, en: Day from which the service has applied}
    type: date

  previous_service:
    clause: 20(3)ホ(ハ)
    label: {ja: 変更前のサービス, en: The service before this one}
    type: services

rules:
  exact_service_charge:
    clause: 20(3)
    label: {ja: 端数処理前の料金, en: Service charge before rounding}
    value: >-
      flat_charge + basic_charge - power_factor_discount + energy_charge
      - peak_shift_discount + peak_shift_clawback - curtailment_discount

  charge_before_discounts:
    clause: 20(3)
    label: {ja: 割引前の料金, en: Service charge before its discounts}
    value: flat_charge + basic_charge - power_factor_discount + energy_charge

  is_discounted:
    clause: 20(3)
    label: {ja: 割引またはその加算がある, en: A discount is taken off or paid back}
    # Tested as a list, so that the workings do not print a comparison that decides no figure.
    value: >-
      any(charge != flat_charge + basic_charge - power_factor_discount + energy_charge
      for charge in [exact_service_charge])

  charge_cut_twice:
    clause: 20(3)ホ(イ)
    label: {ja: 割引の前にも切り捨てた料金, en: Service charge if it is also cut before its discounts}
    value: round_down(round_down(charge_before_discounts, 1円) + (exact_service_charge - charge_before_discounts), 1円)

  service_charge:
    clause: 20(3)ホ(イ)
    label: {ja: 接続送電サービス料金, en: Connection service charge}
    unit: 円
    cases:
      - when: is_temporary_service and is_discounted
        clause: 21(3)ホ
        label: {ja: 臨時接続送電サービス料金, en: Temporary service charge}
        reading: one_cut_after_discounts
        value: round_down(exact_service_charge, 1円)
        other: charge_cut_twice
      - when: is_temporary_service
        clause: 21(3)ホ
        label: {ja: 臨時接続送電サービス料金, en: Temporary service charge}
        value: round_down(exact_service_charge, 1円)
      - when: is_discounted
        reading: one_cut_after_discounts
        value: round_down(exact_service_charge, 1円)
        other: charge_cut_twice
      - value: round_down(exact_service_charge, 1円)

  earliest_service_change:
    clause: 20(3)ホ
    label: {ja: 種別を変更できる最初の日, en: First day on which the service may change}
    cases:
      - when: service_kinds[service].plan in [time_of_use, energy_only]
        clause: 20(3)ホ(ロ)
        value: first_anniversary(service_since)
      - when: >-
          service_kinds[service].plan == standard and not service_kinds[service].temporary
          and given(previous_service) and service_kinds[previous_service].plan in [time_of_use, energy_only]
        clause: 20(3)ホ(ハ)
        value: first_anniversary(service_since)
      - value: service_since

readings:
  one_cut_after_discounts:
    clause: 20(3)ホ(イ)
    used: {ja: 円未満の切捨ては、割引をすべて差し引いた後に1回だけ行う, en: "The charge is cut to yen once, after every discount"}
    why: {ja: 割引は1つの合計金額を求める途中の計算である, en: The discounts are steps on the way to one total}
    other: {ja: 割引の前にも切り捨てる（差は1円以内）, en: "It is also cut before the discounts, which moves it by 1 yen at most"}

results: [service_charge, earliest_service_change]
