article: {clause: 13, ja: 電気方式、電圧および周波数, en: "Wiring, voltage and frequency"}

results:
  - usual_receiving_voltages
  - usual_supply_voltages

no_calculation:
  - clause: 13(1)
    ja: 受電電気方式。金額に影響しない
    en: Wiring at a receiving point, which sets no amount
  - clause: 13(2)
    ja: 供給電気方式は各サービスの定めによる
    en: Wiring at a supply point is left to each service

facts:
  connection_voltage:
    clause: 13(3)
    label: {ja: 標準電圧, en: Standard voltage of the connection}
    unit: V
    require: 0 V < connection_voltage <= 6,000 V or connection_voltage >= 10,000 V
    because:
      ja: 公称電圧（6,600 V など）ではなく標準電圧（6,000 V など）で指定します
      en: Give the standard voltage, such as 6,000 V, and not the nominal one, such as 6,600 V

  companion_installed_power:
    clause: 13(3)ロ
    label: {ja: あわせて契約する電灯または動力の契約設備電力, en: Installed power of the site's other low-voltage contract}
    unit: kW
    default: 0 kW
    routine: true
    min: 0 kW

  supply_frequency:
    clause: 13(4)
    label: {ja: 標準周波数（ヘルツ）, en: Standard frequency in Hz}
    about:
      ja: 長野県の一部は 50（附則2）。
      en: It is 50 in part of Nagano (Supplementary Provision 2).
    type: number
    default: 60
    require: supply_frequency in [50, 60]
    because: {ja: 周波数は 50 または 60 です, en: The frequency is 50 or 60}

rules:
  voltage_class_of:
    clause: 13(3)
    label: {ja: 電圧の区分, en: Class of a standard voltage}
    takes: {standard_voltage: V}
    type: voltages
    cases:
      - when: standard_voltage <= 200 V
        value: low
      - when: standard_voltage <= 6,000 V
        value: high
      - value: extra_high

  connection_class:
    clause: 13(3)
    label: {ja: 工事に係る電圧の区分, en: Voltage class of the connection}
    value: voltage_class_of(connection_voltage)

  usual_receiving_voltages:
    clause: 13(3)イ
    label: {ja: 原則の受電電圧, en: Usual receiving voltage for the size}
    cases:
      - when: billed_receiving_power < 50 kW
        value: "[100 V, 200 V]"
      - when: billed_receiving_power < 2,000 kW
        value: "[6,000 V]"
      - when: billed_receiving_power < 10,000 kW
        value: "[20,000 V, 30,000 V]"
      - when: billed_receiving_power < 50,000 kW
        value: "[70,000 V]"
      - value: "[140,000 V]"

  usual_supply_voltages:
    clause: 13(3)ロ
    label: {ja: 原則の供給電圧, en: Usual supply voltage for the size}
    about:
      ja: 契約電力が 500 kW 未満で、供給を開始するときや受電設備を変更するときのもの。
      en: For a contract under 500 kW, when supply starts or the equipment changes.
    cases:
      - when: installed_power + companion_installed_power < 50 kW
        value: "[100 V, 200 V]"
      - value: "[6,000 V]"
