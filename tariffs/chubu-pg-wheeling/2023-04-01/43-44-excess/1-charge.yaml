article: {clause: 44(1), ja: 契約超過金, en: Charge for exceeding the contract}

no_calculation:
  - clause: 43
    ja: 適正契約の保持等。契約が実態に合うかの判断
    en: Keeping a contract proper. A judgement of whether the contract fits its use

facts:
  reserve_max_demand:
    clause: 44(1)
    label: {ja: 予備の最大需要電力, en: Maximum demand on the reserve line}
    unit: kW
    default: 0 kW
    routine: true
    min: 0 kW

  excess_excused:
    clause: 44(1)
    label: {ja: 送配電事業者の責めによる超過, en: The excess is the grid's fault}
    type: yes_no
    default: false
    routine: true

rules:
  parts_with_basic_rate:
    clause: 44(1)
    label: {ja: 契約電力に基本料金率のある期間, en: Runs of days that have a basic rate for each kW}
    value: parts where service_plan != energy_only and is_sized_by_power

  is_exempt_from_excess:
    clause: 44(1)
    label: {ja: 低圧、または全期間が従量サービス, en: "Low voltage, or energy only throughout"}
    value: supply_voltage == low or all(service_plan == energy_only for parts)

  could_exceed_contract:
    clause: 44(1)
    label: {ja: 契約電力をこえうる, en: Demand is known and the contract in kW does not follow it}
    value: >-
      (given(max_demand) or given(meter)) and service_plan != flat and is_sized_by_power
      and (given(contract_power) or not is_on_ratchet)

  lowest_contract_power:
    clause: 44(1)
    label: {ja: 期間中の最小の契約電力, en: Lowest contract power of the period}
    value: min(parts.total_contract_power)

  is_within_contract:
    clause: 44(1)
    label: {ja: どの日の契約電力もこえていない, en: Demand is within the contract of every day}
    about:
      ja: 1 kW 以上の余裕があれば、最大需要電力の丸め方は結果に影響しない。
      en: With 1 kW or more to spare, it does not matter how demand is rounded.
    value: max_demand * metering_correction + 1 kW <= lowest_contract_power or billed_max_demand <= lowest_contract_power

  part_max_demand:
    clause: 44(1)
    label: {ja: 契約電力が同じ日の最大需要電力等, en: Maximum demand on the days of that contract power}
    cases:
      - when: given(meter) and not given(max_demand)
        value: >-
          whole_kw(max(slots.slot_metered_energy where parts[date(start)].total_contract_power == total_contract_power)
          * metering_correction / 30 min)
      - value: billed_max_demand

  part_excess_power:
    clause: 44(1)
    label: {ja: その契約内容が続く期間の契約超過電力, en: Power above the contract while the terms last}
    applies: service_plan != energy_only and (not is_on_ratchet or given(contract_power) or given(changed_contract_power))
    value: max(0 kW, part_max_demand - total_contract_power)

  low_voltage_excess_power:
    clause: 44(1)
    label: {ja: 低圧の契約超過電力, en: Power above a low-voltage contract}
    applies: count(parts_with_basic_rate) > 0
    value: max(0 kW, billed_max_demand - max(parts.total_contract_power))

  excess_power:
    clause: 44(1)
    label: {ja: 契約超過電力, en: Power above the contract}
    unit: kW
    cases:
      - when: is_exempt_from_excess and could_exceed_contract
        reading: no_excess_at_low_voltage
        value: 0 kW
        other: low_voltage_excess_power
      - when: is_exempt_from_excess or is_within_contract
        value: 0 kW
      - reading: excess_over_highest_contract
        value: max(0 kW, billed_max_demand - max(parts.total_contract_power))
        other: max(parts.part_excess_power)

  part_reserve_excess_power:
    clause: 44(1)
    label: {ja: その日の予備の契約電力をこえる電力, en: Power above the day's reserve contract}
    applies: reserve_on_day != none
    value: max(0 kW, whole_kw(reserve_max_demand * reserve_correction) - charged_reserve_power)

  reserve_excess_power:
    clause: 44(1)
    label: {ja: 予備の契約超過電力, en: Power above the reserve contract}
    unit: kW
    applies: given(reserve_max_demand) and has_reserve
    cases:
      - reading: excess_over_highest_contract
        value: max(0 kW, whole_kw(reserve_max_demand * reserve_correction) - max(parts.charged_reserve_power))
        other: max(parts.part_reserve_excess_power)

  excess_multiplier:
    clause: 44(1)
    label: {ja: 契約超過金の倍率, en: Multiple of the basic rate}
    value: 1.5

  excess_rate:
    clause: 44(1)
    label: {ja: 該当基本料金率, en: Basic rate on the last day that has one}
    value: last(parts_with_basic_rate.high_voltage_basic_rate)

  low_voltage_basic_rate:
    clause: 44(1)
    label: {ja: 低圧の該当基本料金率, en: Basic rate of a low-voltage contract in kW}
    by: service_on_day
    cases:
      lighting_standard: lighting_standard_demand_rate
      lighting_time_of_use: lighting_tou_demand_rate
      power_standard:
        - when: sizing_basis == demand
          value: power_standard_demand_rate
        - value: power_standard_breaker_rate
      power_time_of_use:
        - when: sizing_basis == demand
          value: power_tou_demand_rate
        - value: power_tou_breaker_rate
      power_temporary: power_temporary_basic_rate
      lighting_flat, lighting_energy_only, lighting_temporary_flat, lighting_temporary, power_energy_only, power_temporary_flat: blank
      high_standard, high_time_of_use, high_energy_only, high_temporary: blank
      extra_high_standard, extra_high_time_of_use, extra_high_energy_only, extra_high_temporary: blank

  excess_power_factor_share:
    clause: 44(1)
    label: {ja: 力率による割引・割増し後の割合, en: Share left after the power factor}
    about:
      ja: その1月の力率による。50の85%は、停止期間中の基本料金だけに用いる。
      en: It takes the month's power factor. The 85% of Article 50 is only for the basic charge of suspended days.
    unit: "%"
    with:
      is_suspended: false
    value: 100% - parts[last(period)].power_factor_discount_rate

  part_excess_charge:
    clause: 44(1)
    label: {ja: 期間ごとの契約超過金, en: Excess charge of a part of the month}
    with:
      is_suspended: false
    applies: part_excess_power > 0 kW
    value: part_excess_power * high_voltage_basic_rate * (100% - power_factor_discount_rate) * excess_multiplier

  main_excess_charge:
    clause: 44(1)
    label: {ja: 契約超過金, en: Excess charge}
    cases:
      - when: excess_power > 0 kW and supply_voltage == low
        reading: no_excess_at_low_voltage
        value: excess_power * last(parts_with_basic_rate.low_voltage_basic_rate) * excess_multiplier
      - when: excess_power > 0 kW
        reading: excess_over_highest_contract
        value: excess_power * excess_rate * excess_power_factor_share * excess_multiplier
        other: sum(prorate(part_excess_charge, length(part), billing_days) for parts)
      - when: is_exempt_from_excess
        note: {ja: 低圧または従量のサービスである, en: The service is at low voltage or energy only}
        value: 0円
      - note:
          ja: 最大需要電力 {billed_max_demand} は契約電力 {max(parts.total_contract_power)} 以下である
          en: Maximum demand of {billed_max_demand} is within the contract power of {max(parts.total_contract_power)}
        value: 0円

  reserve_excess_rate:
    clause: 44(1)
    label: {ja: 予備のある最後の日の料金率, en: Reserve rate on the last day that has a reserve}
    value: last(parts.reserve_rate where reserve_on_day != none)

  reserve_days:
    clause: 44(1)
    label: {ja: 予備送電サービスのある日数, en: Days that have a reserve}
    unit: days
    value: sum(length(part) for parts where reserve_on_day != none)

  reserve_excess_charge:
    clause: 44(1)
    label: {ja: 予備の契約超過金, en: Reserve excess charge}
    cases:
      - when: reserve_excess_power > 0 kW
        reading: excess_over_highest_contract
        value: reserve_excess_power * reserve_excess_rate * excess_multiplier
        other: >-
          sum(prorate(part_reserve_excess_power * reserve_rate * excess_multiplier, length(part), reserve_days) for parts)
      - when: given(reserve_max_demand) and has_reserve
        note:
          ja: 予備の最大需要電力 {whole_kw(reserve_max_demand * reserve_correction)} は予備の契約電力 {max(parts.charged_reserve_power)} 以下である
          en: >-
            Maximum demand of {whole_kw(reserve_max_demand * reserve_correction)} on the reserve line is within its
            contract power of {max(parts.charged_reserve_power)}
        value: 0円
      - value: 0円

  excess_charge:
    clause: 44(1)
    label: {ja: 契約超過金, en: Excess charge}
    unit: 円
    applies: not excess_excused
    value: whole_yen(main_excess_charge + reserve_excess_charge)

readings:
  excess_over_highest_contract:
    clause: 44(1)
    used:
      ja: 期間中の最大の契約電力と比べ、期間中の最後の基本料金率と力率で、日割りせずに計算する
      en: Demand is set against the period's highest contract power, at its latest basic rate and power factor, unprorated
    why: {ja: 条文は1月の最大需要電力を1つだけ見ている, en: The clause speaks of one demand for the month}
    other:
      ja: 契約電力が同じ期間ごとに比べ、日数で按分する（30分値がなければ、どの期間も1月の最大需要電力と比べる）
      en: Each contract power is tested on its own days and bears their share of the month. Without half-hours, each takes the month's demand

  no_excess_at_low_voltage:
    clause: 44(1)
    used:
      ja: 低圧と、従量サービスの常時の回線には、契約超過金はかからない
      en: There is no excess charge at low voltage, or on the main line of an energy-only service
    why:
      ja: 算式は力率と基本料金率を使うが、低圧には力率がなく、従量には基本料金率がない
      en: The formula needs a power factor, which low voltage lacks, and a basic rate, which energy-only services lack
    other:
      ja: 電圧の限定がないので、低圧の契約電力にも、力率による割引・割増しなしでかかる
      en: No voltage is named, so low-voltage contracts in kW pay it too, with no power factor

results: [excess_charge, excess_power, reserve_excess_power]
