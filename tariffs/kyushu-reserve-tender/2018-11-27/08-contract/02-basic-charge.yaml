article: {clause: 8(2), ja: 基本料金, en: The basic charge}

readings:
  instalments_in_yen:
    clause: 8(2)ロ
    used:
      ja: 月毎の基本料金は円未満を切り捨て、残りを3月分とする。ほかは端数処理しない。
      en: Each instalment is cut down to the yen and March takes the rest; nothing else is rounded.
    why:
      ja: 端数の単位も、割戻料金、従量料金、税の端数処理も定めがない。別の文書である標準契約書には定めがあるかもしれない。
      en: The document gives no unit for the remainder, and no rounding for rebates, energy or taxes. The model contracts, which are separate documents, may.
    other:
      ja: 割戻料金、従量料金、税も、それぞれ円未満を切り捨てる。
      en: Each rebate, energy charge and tax is cut down to the yen too.

facts:
  contract_price:
    clause: 8(2)イ
    label: {ja: 年間の基本料金, en: Basic charge for the year}
    about:
      ja: 落札した入札kW価格。
      en: The price of the award.
    unit: 円
    above: 0円
    require: has_valid_terms

rules:
  instalment:
    clause: 8(2)イ
    label: {ja: 月毎の基本料金, en: Monthly instalment}
    reading: instalments_in_yen
    one_line: true
    value: round_down(contract_price / count(contract_months), 1円)
    note:
      ja: "{contract_price} ÷ {count(contract_months)} か月（円未満切捨て）"
      en: "{contract_price} ÷ {count(contract_months)} months, down to the yen"

  odd_yen:
    clause: 8(2)ロ
    label: {ja: 端数の調整, en: Remainder of the year's charge}
    one_line: true
    value: contract_price - instalment * count(contract_months)
    note:
      ja: "{contract_price} − {instalment} × {count(contract_months)} か月"
      en: "{contract_price} − {instalment} × {count(contract_months)} months"

  monthly_basic_charge:
    clause: 8(2)イ
    label: {ja: その月の基本料金, en: Basic charge of the month}
    each: contract_months
    unit: 円
    cases:
      - clause: 8(2)ロ
        when: contract_month == last_month
        value: instalment + odd_yen
      - value: instalment

  monthly_capacity_charge:
    clause: 8(2)
    label: {ja: 割戻し後の月毎の基本料金, en: Basic charge of the month less rebates}
    each: contract_months
    unit: 円
    value: monthly_basic_charge - monthly_rebate

  annual_capacity_charge:
    clause: 8(2)
    label: {ja: 割戻し後の年間の基本料金, en: Basic charge for the year less rebates}
    unit: 円
    value: contract_price - total_rebate

  capacity_charge:
    clause: 8(2)
    label: {ja: 対象月の基本料金（税抜）, en: Capacity charge before tax}
    unit: 円
    value: contract_months[settled_month].monthly_capacity_charge

  capacity_payment_month:
    clause: 8(2)
    label: {ja: 基本料金の支払月, en: Month in which the capacity charge is paid}
    cases:
      - when: settled_month == last_month
        value: settled_month + 2 months
      - value: settled_month + 1 month

results:
  - monthly_basic_charge
  - monthly_capacity_charge
  - annual_capacity_charge
  - capacity_charge
  - capacity_payment_month
