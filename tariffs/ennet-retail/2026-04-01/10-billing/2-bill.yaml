article: {clause: 10(2), ja: 電気料金, en: The bill}

results: [retail_bill]

choices:
  riders:
    rider_22: {ja: 附則22, en: Rider 22}
    rider_23: {ja: 附則23, en: Rider 23}
    rider_24: {ja: 附則24, en: Rider 24}
    rider_25: {ja: 附則25, en: Rider 25}
    own_25: {ja: 附則自社25, en: Own rider 25}
    rider_26: {ja: 附則26, en: Rider 26}

facts:
  adjustment_rider:
    clause: 10(2)
    label: {ja: 適用する附則, en: Adjustment rider}
    headers: [附則]
    about:
      ja: 燃料費等調整の方式。契約書に書かれた附則を選ぶ。
      en: How the fuel and market adjustment is worked out. The contract names the rider.
    type: riders
    require: has_area_table(adjustment_rider)
    because:
      ja: "この附則には{area}エリアの別表がありません"
      en: "This rider has no table for {area}"

rules:
  total_charges:
    clause: 10(2)
    label: {ja: 各料金の合計, en: Sum of the charges}
    reading: charges_to_the_sen
    value: >-
      basic_charge + energy_charge + procurement_charge
      + reserve_basic_charge + backup_basic_charge + backup_energy_charge
      + excess_charge + backup_excess_charge + reserve_excess_charge
      + adjustment_charge + renewable_levy
    # The adjustment is in whole sen already, so only the other meaning has to round it.
    other: >-
      basic_charge + energy_charge + procurement_charge
      + reserve_basic_charge + backup_basic_charge + backup_energy_charge
      + excess_charge + backup_excess_charge + reserve_excess_charge
      + to_sen(adjustment_charge) + renewable_levy

  charges_at_contract_rates:
    clause: 10(2)
    label: {ja: 契約の単価による料金, en: Charges at the contract's own rates}
    about: {ja: 調整額、賦課金と市場相当単価は、もともと税を含む。, en: "The adjustment, the levy and the market-equivalent price hold their tax already."}
    value: total_charges - procurement_charge - adjustment_charge - renewable_levy

  tax_on_contract_rates:
    clause: 3(9)
    label: {ja: 消費税等相当額, en: Consumption tax}
    value: to_sen(charges_at_contract_rates * consumption_tax_rate)

  retail_bill:
    clause: 4(4)
    label: {ja: 電気料金, en: Electricity bill}
    # Under either meaning the sum holds the tax, which 10(9) takes out of the amount invoiced.
    note: {ja: 消費税等相当額を含む, en: Consumption tax included}
    unit: 円
    reading: rates_include_tax
    value: whole_yen(total_charges - national_subsidy_discount)
    other: whole_yen(total_charges + tax_on_contract_rates - national_subsidy_discount)
