article: {clause: 20, ja: 接続送電サービスと臨時接続送電サービスの種別, en: The connection and temporary services}

choices:
  voltages:
    low: {ja: 低圧, en: low voltage}
    high: {ja: 高圧, en: high voltage}
    extra_high: {ja: 特別高圧, en: extra-high voltage, words: [特高]}

  services:
    lighting_flat: {ja: 電灯定額接続送電サービス, en: "lighting, flat rate"}
    lighting_standard: {ja: 電灯標準接続送電サービス, en: "lighting, standard"}
    lighting_time_of_use: {ja: 電灯時間帯別接続送電サービス, en: "lighting, time of use"}
    lighting_energy_only: {ja: 電灯従量接続送電サービス, en: "lighting, energy only"}
    power_standard: {ja: 動力標準接続送電サービス, en: "power, standard"}
    power_time_of_use: {ja: 動力時間帯別接続送電サービス, en: "power, time of use"}
    power_energy_only: {ja: 動力従量接続送電サービス, en: "power, energy only"}
    high_standard: {ja: 高圧標準接続送電サービス, en: "high voltage, standard"}
    high_time_of_use: {ja: 高圧時間帯別接続送電サービス, en: "high voltage, time of use"}
    high_energy_only: {ja: 高圧従量接続送電サービス, en: "high voltage, energy only"}
    extra_high_standard: {ja: 特別高圧標準接続送電サービス, en: "extra-high voltage, standard", words: [特高標準]}
    extra_high_time_of_use: {ja: 特別高圧時間帯別接続送電サービス, en: "extra-high voltage, time of use", words: [特高時間帯別]}
    extra_high_energy_only: {ja: 特別高圧従量接続送電サービス, en: "extra-high voltage, energy only", words: [特高従量]}
    lighting_temporary_flat: {ja: 電灯臨時定額接続送電サービス, en: "lighting, temporary, flat rate"}
    lighting_temporary: {ja: 電灯臨時接続送電サービス, en: "lighting, temporary"}
    power_temporary_flat: {ja: 動力臨時定額接続送電サービス, en: "power, temporary, flat rate"}
    power_temporary: {ja: 動力臨時接続送電サービス, en: "power, temporary"}
    high_temporary: {ja: 高圧臨時接続送電サービス, en: "high voltage, temporary"}
    extra_high_temporary: {ja: 特別高圧臨時接続送電サービス, en: "extra-high voltage, temporary", words: [特高臨時]}

  service_families:
    lighting: {ja: 電灯, en: lighting}
    power: {ja: 動力, en: power}
    high: {ja: 高圧, en: high voltage}
    extra_high: {ja: 特別高圧, en: extra-high voltage, words: [特高]}

  service_plans:
    flat: {ja: 定額, en: flat rate}
    standard: {ja: 標準, en: standard}
    time_of_use: {ja: 時間帯別, en: time of use}
    energy_only: {ja: 従量, en: energy only}

facts:
  service:
    clause: 20(3)
    label: {ja: サービスの種別, en: Service}
    headers: [サービス種別, サービス, 接続送電サービス, 契約種別]
    about:
      ja: 算定期間の初めの種別。期間中の変更は 「契約の変更」に書く。
      en: The service as the period opens. A change during it goes in contract_changes.
    type: services

  self_wheeling:
    clause: 20(3)
    label: {ja: 自己等への電気の供給, en: Self-wheeling}
    about: {ja: 従量接続送電サービスの条件。, en: A condition of the energy-only services.}
    type: yes_no
    default: false
    routine: true

rules:
  service_kinds:
    clause: 20(3)
    label: {ja: サービスの区分, en: What kind each service is}
    key: service
    columns:
      service:
        label: {ja: サービスの種別, en: Service}
        type: services
      voltage:
        label: {ja: 供給電圧, en: Supply voltage}
        type: voltages
      family:
        label: {ja: 系統, en: Family}
        type: service_families
      plan:
        label: {ja: 料金の種類, en: Kind of pricing}
        type: service_plans
      temporary:
        label: {ja: 臨時, en: Temporary}
    table: |
      service                 | voltage    | family     | plan        | temporary
      lighting_flat           | low        | lighting   | flat        | false
      lighting_standard       | low        | lighting   | standard    | false
      lighting_time_of_use    | low        | lighting   | time_of_use | false
      lighting_energy_only    | low        | lighting   | energy_only | false
      power_standard          | low        | power      | standard    | false
      power_time_of_use       | low        | power      | time_of_use | false
      power_energy_only       | low        | power      | energy_only | false
      high_standard           | high       | high       | standard    | false
      high_time_of_use        | high       | high       | time_of_use | false
      high_energy_only        | high       | high       | energy_only | false
      extra_high_standard     | extra_high | extra_high | standard    | false
      extra_high_time_of_use  | extra_high | extra_high | time_of_use | false
      extra_high_energy_only  | extra_high | extra_high | energy_only | false
      lighting_temporary_flat | low        | lighting   | flat        | true
      lighting_temporary      | low        | lighting   | standard    | true
      power_temporary_flat    | low        | power      | flat        | true
      power_temporary         | low        | power      | standard    | true
      high_temporary          | high       | high       | standard    | true
      extra_high_temporary    | extra_high | extra_high | standard    | true

  # A change during the period stays in the family, so these two hold on every day.
  supply_voltage:
    clause: 20(3)
    label: {ja: 供給電圧, en: Supply voltage}
    value: service_kinds[service].voltage

  service_family:
    clause: 20(3)
    label: {ja: サービスの系統, en: Family of the service}
    value: service_kinds[service].family

  service_plan:
    clause: 20(3)
    label: {ja: 料金の種類, en: Kind of pricing}
    value: service_kinds[service_on_day].plan

  is_temporary_service:
    clause: 21(1)
    label: {ja: 臨時接続送電サービス, en: A temporary service}
    value: service_kinds[service_on_day].temporary

no_calculation:
  - {clause: 20(1), ja: 適用範囲, en: Scope}
