article: {clause: 20(3), ja: 接続送電サービス料金, en: The connection service charge}

# These rules pick the charges of the service in force on one day. Each service's own rates are in the files that follow.

rules:
  is_unused:
    clause: 20(3)
    label: {ja: まったく利用しない月, en: A month of no use}
    cases:
      - when: basic_charge_only or whole_kwh(metered_energy) > 0 kWh
        value: false
      - reading: no_use_is_exactly_zero
        value: metered_energy + metered_reserve_energy == 0 kWh
        other: whole_kwh(metered_reserve_energy) == 0 kWh

  charged_power:
    clause: 20(3)
    label: {ja: 基本料金の対象となる電力, en: Power that the basic charge is on}
    cases:
      - when: is_storage_site
        clause: 附則4(2)
        value: chargeable_power
      - value: total_contract_power

  charged_capacity:
    clause: 20(3)
    label: {ja: 基本料金の対象となる容量, en: Capacity that the basic charge is on}
    unit: kVA
    cases:
      - when: is_storage_site
        clause: 附則4(2)
        value: chargeable_power * 1 kVA / 1 kW
      - when: sizing_basis == current
        clause: 20(3)イ(ロ)c(a)ii
        value: current_on_day * 1 kVA / 10 A
      - value: capacity_on_day

  is_charged_by_current:
    clause: 20(3)
    label: {ja: 契約電流によって基本料金を定める, en: The basic charge goes by the contract current}
    value: sizing_basis == current and not is_storage_site

  charged_energy:
    clause: 20(3)
    label: {ja: 電力量料金の対象となる電力量, en: Energy that is charged for}
    cases:
      - when: is_storage_site
        clause: 附則4(2)
        value: energy_less_stored(stretch_energy, storage_energy)
      - value: stretch_energy

  charged_daytime_energy:
    clause: 20(3)
    label: {ja: 電力量料金の対象となる昼間電力量, en: Daytime energy that is charged for}
    like: charged_energy
    swap:
      stretch_energy: stretch_daytime_energy
      storage_energy: storage_daytime_energy

  charged_night_energy:
    clause: 20(3)
    label: {ja: 電力量料金の対象となる夜間電力量, en: Night energy that is charged for}
    like: charged_energy
    swap:
      stretch_energy: stretch_night_energy
      storage_energy: storage_night_energy

  monthly_flat_charge:
    clause: 20(3)
    label: {ja: 1か月の定額料金, en: Flat charge for a month}
    cases:
      - when: service_plan != flat
        value: 0円
      - by: service_on_day
        cases:
          lighting_flat: lighting_flat_charge
          lighting_temporary_flat:
            reading: daily_flat_rates
            value: lighting_temporary_daily_charge * proration_days
            other: lighting_temporary_daily_charge * billing_days
          power_temporary_flat:
            reading: daily_flat_rates
            value: power_temporary_daily_charge * proration_days
            other: power_temporary_daily_charge * billing_days
          otherwise:
            refuse: service
            because:
              ja: "{service_on_day}の定額料金が定められていません"
              en: "No flat charge is stated for the service ({service_on_day})"

  service_basic_charge:
    clause: 20(3)
    label: {ja: サービスの基本料金, en: Basic charge of the service}
    about:
      ja: その日の契約内容による1か月の金額。34(2)の basic_charge が日割計算する。
      en: A month's charge under one day's terms. basic_charge prorates it under 34(2).
    checks:
      - when: supply_voltage == low and standby_on_day > 0 kW
        refuse: standby_power
        because:
          ja: 不足電力の補給分を定められるのは、高圧と特別高圧だけです
          en: Standby power is for high and extra-high voltage only
      - when: service_family == lighting and service_plan == flat and given(contract_basis) and not basis_fits_service
        refuse: contract_basis
        because:
          ja: 定額の電灯には契約電力等を定めません。contract_basis は指定しないでください
          en: Flat-rate lighting has no contract size. Leave contract_basis out
      - when: supply_voltage == low and (service_family == power or service_plan != flat) and not basis_fits_service
        refuse: contract_basis
        because:
          ja: "{service_on_day}では「{basis_on_day}」を選べません"
          en: "The service ({service_on_day}) cannot be contracted {basis_on_day}"
      - when: service_plan == flat and given(storage_loss_rate)
        refuse: storage_loss_rate
        because:
          ja: 附則4は定額のサービスには適用できません。計量するサービスを service に指定してください
          en: 附則4 does not apply to a flat rate. Name the metered service that takes its place
    by: service_on_day
    cases:
      lighting_standard: lighting_standard_basic
      lighting_time_of_use: lighting_tou_basic
      power_standard: power_standard_basic
      power_time_of_use: power_tou_basic
      high_standard: high_standard_basic
      high_time_of_use: high_tou_basic
      extra_high_standard: extra_high_standard_basic
      extra_high_time_of_use: extra_high_tou_basic
      lighting_temporary: lighting_temporary_basic
      power_temporary: power_temporary_basic
      high_temporary: high_temporary_basic
      extra_high_temporary: extra_high_temporary_basic
      lighting_energy_only, power_energy_only, high_energy_only, extra_high_energy_only: 0円
      lighting_flat, lighting_temporary_flat, power_temporary_flat: 0円

  high_voltage_basic_rate:
    clause: 20(3)
    label: {ja: 該当基本料金率, en: Basic rate of the service}
    about: {ja: 高圧と特別高圧の料金率。, en: At high and extra-high voltage.}
    by: service_on_day
    cases:
      high_standard: high_standard_basic_rate
      high_time_of_use: high_tou_basic_rate
      extra_high_standard: extra_high_standard_basic_rate
      extra_high_time_of_use: extra_high_tou_basic_rate
      high_temporary: high_temporary_basic_rate
      extra_high_temporary: extra_high_temporary_basic_rate
      high_energy_only, extra_high_energy_only: blank
      lighting_flat, lighting_standard, lighting_time_of_use, lighting_energy_only, lighting_temporary_flat, lighting_temporary: blank
      power_standard, power_time_of_use, power_energy_only, power_temporary_flat, power_temporary: blank

  service_daytime_charge:
    clause: 20(3)
    label: {ja: サービスの昼間電力量料金, en: Daytime energy charge of the service}
    by: service_on_day
    cases:
      lighting_time_of_use: lighting_tou_daytime_charge
      power_time_of_use: power_tou_daytime_charge
      high_time_of_use: high_tou_daytime_charge
      extra_high_time_of_use: extra_high_tou_daytime_charge
      lighting_standard, power_standard, high_standard, extra_high_standard: 0円
      lighting_energy_only, power_energy_only, high_energy_only, extra_high_energy_only: 0円
      lighting_temporary, power_temporary, high_temporary, extra_high_temporary: 0円
      lighting_flat, lighting_temporary_flat, power_temporary_flat: 0円

  service_night_charge:
    clause: 20(3)
    label: {ja: サービスの夜間電力量料金, en: Night energy charge of the service}
    like: service_daytime_charge
    swap:
      lighting_tou_daytime_charge: lighting_tou_night_charge
      power_tou_daytime_charge: power_tou_night_charge
      high_tou_daytime_charge: high_tou_night_charge
      extra_high_tou_daytime_charge: extra_high_tou_night_charge

  service_energy_charge:
    clause: 20(3)
    label: {ja: サービスの電力量料金, en: Energy charge of the service}
    about:
      ja: 電力量料金が同じ1つの期間の金額。32(8)の stretches の各行について energy_charge が合計する。
      en: The charge for one row of stretches, under 32(8). energy_charge adds them up.
    checks:
      - when: service_plan == energy_only and not self_wheeling
        refuse: self_wheeling
        because:
          ja: "従量接続送電サービスは自己等への電気の供給に限られます。該当するときは self_wheeling: true とします"
          en: "An energy-only service is for self-wheeling alone. If that is so here, give self_wheeling: true"
    by: service_on_day
    cases:
      lighting_standard: lighting_standard_energy_charge
      lighting_energy_only: lighting_energy_only_energy_charge
      power_standard: power_standard_energy_charge
      power_energy_only: power_energy_only_energy_charge
      high_standard: high_standard_energy_charge
      high_energy_only: high_energy_only_energy_charge
      extra_high_standard: extra_high_standard_energy_charge
      extra_high_energy_only: extra_high_energy_only_energy_charge
      lighting_temporary: lighting_temporary_energy_charge
      power_temporary: power_temporary_energy_charge
      high_temporary: high_temporary_energy_charge
      extra_high_temporary: extra_high_temporary_energy_charge
      lighting_time_of_use, power_time_of_use, high_time_of_use, extra_high_time_of_use: service_daytime_charge + service_night_charge
      lighting_flat, lighting_temporary_flat, power_temporary_flat: 0円

readings:
  no_use_is_exactly_zero:
    clause: 20(3)
    used:
      ja: 「まったく利用しない」とは、予備を含む期間全体の電力量が丸める前に 0 であること
      en: No use means that the whole period's unrounded energy, reserve included, is zero
    why: {ja: 0.4 kWh でも利用はしている, en: Even 0.4 kWh is use}
    other: {ja: 四捨五入した電力量が 0 であること, en: The energy rounds to zero}

no_calculation:
  - {clause: 20(3)ただし書, ja: サービスごとに1つのケースとして計算する, en: Each service at a point is a case of its own}
