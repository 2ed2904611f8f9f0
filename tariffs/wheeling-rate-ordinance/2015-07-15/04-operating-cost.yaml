article: {clause: 4, ja: 営業費の算定, en: Operating cost}

choices:
  cost_items:
    officer_pay: {ja: 役員給与, en: Officers' pay}
    salaries: {ja: 給料手当, en: Salaries, words: [給与, 給料]}
    salaries_transferred: {ja: 給料手当振替額（貸方）, en: Salaries transferred (credit)}
    retirement_benefits: {ja: 退職給与金, en: Retirement benefits}
    welfare: {ja: 厚生費, en: Welfare}
    meter_reading: {ja: 委託検針費, en: Contracted meter reading}
    bill_collection: {ja: 委託集金費, en: Contracted bill collection}
    other_wages: {ja: 雑給, en: Other wages}
    fuel_cost: {ja: 燃料費, en: Fuel}
    waste_disposal: {ja: 廃棄物処理費, en: Waste disposal}
    supplies: {ja: 消耗品費, en: Supplies}
    repairs: {ja: 修繕費, en: Repairs}
    water_rights: {ja: 水利使用料, en: Water rights}
    compensation: {ja: 補償費, en: Compensation}
    rent: {ja: 賃借料, en: Rent}
    wheeling_fees: {ja: 託送料, en: Wheeling fees}
    inter_utility_fees: {ja: 事業者間精算費, en: Inter-utility fees}
    outsourcing: {ja: 委託費, en: Outsourcing}
    insurance: {ja: 損害保険料, en: Insurance}
    publicity: {ja: 普及開発関係費, en: Publicity}
    training: {ja: 養成費, en: Training}
    research: {ja: 研究費, en: Research}
    sundries: {ja: 諸費, en: Sundries}
    bad_debts: {ja: 貸倒損, en: Bad debts}
    property_tax: {ja: 固定資産税, en: Property tax}
    other_taxes: {ja: 雑税, en: Other taxes}
    depreciation: {ja: 減価償却費, en: Depreciation}
    asset_disposal: {ja: 固定資産除却費, en: Asset disposal}
    shared_facilities: {ja: 共有設備費等分担額, en: Shared facilities}
    shared_facilities_credit: {ja: 共有設備費等分担額（貸方）, en: Shared facilities (credit)}
    construction_transfer: {ja: 建設分担関連費振替額（貸方）, en: Transfer to construction (credit)}
    side_business_transfer: {ja: 附帯事業営業費用分担関連費振替額（貸方）, en: Transfer to side businesses (credit)}
    development: {ja: 開発費, en: Development}
    development_amortisation: {ja: 開発費償却, en: Development amortisation}
    share_issue: {ja: 株式交付費, en: Share issue}
    share_issue_amortisation: {ja: 株式交付費償却, en: Share issue amortisation}
    bond_issue: {ja: 社債発行費, en: Bond issue}
    bond_issue_amortisation: {ja: 社債発行費償却, en: Bond issue amortisation}
    income_tax: {ja: 法人税等, en: Income tax, words: [法人税]}
    capital_return: {ja: 電気事業報酬, en: Return on capital, words: [事業報酬]}
  trade_items:
    zone_power_purchase: {ja: 地帯間購入電源費, en: Power bought between zones}
    zone_transmission_purchase: {ja: 地帯間購入送電費, en: Transmission bought between zones}
    other_power_purchase: {ja: 他社購入電源費, en: Power bought from others}
    other_transmission_purchase: {ja: 他社購入送電費, en: Transmission bought from others}
    zone_power_sale: {ja: 地帯間販売電源料, en: Power sold between zones}
    zone_transmission_sale: {ja: 地帯間販売送電料, en: Transmission sold between zones}

facts:
  costs:
    clause: 4(1)
    label: {ja: 基礎原価等項目, en: Basic cost items}
    headers: [原価, 原価項目]
    about:
      ja: 原価算定期間の合計額。貸方の項目は負の値で書く。同じ項目を何行に分けてもよい。
      en: Totals for the cost period. Credit items are negative, as the forms print them. Rows may repeat an item.
    columns:
      item:
        label: {ja: 項目, en: Item}
        headers: [費目, 科目, 項目名]
        type: cost_items
        require: item != capital_return
        because:
          ja: 電気事業報酬は assets から計算するので、costs には書きません
          en: The return is worked out from assets, so it is not entered in costs
      amount:
        clause: 4(4)
        label: {ja: 金額, en: Amount}
        headers: [額, 原価, 費用]
        unit: 円
      department:
        clause: 8(1)
        label: {ja: 部門, en: Department}
        headers: [部門名, 部門区分]
        type: departments
        default: general
        routine: true
      service:
        clause: 9(1)
        label: {ja: 直課先, en: Service charged directly}
        headers: [直課, 直課区分]
        type: services
        default: shared
        routine: true
        require: service == shared or is_service_of(department, service)
        because: {ja: "{service}は{department}の区分ではありません", en: "{service} is not a service of {department}"}
        every_row: true
      overhead:
        clause: 8(1)八
        label: {ja: 部門に直課した一般管理費, en: Overhead charged directly}
        headers: [一般管理費]
        type: yes_no
        default: false
        routine: true
      environmental:
        clause: 11(1)一
        label: {ja: 環境対策費, en: Smoke treatment cost}
        headers: [環境対策]
        type: yes_no
        default: false
        routine: true
        require: not environmental or (department in generation_departments and may_be_environmental(item))
        because:
          ja: 環境対策費にできるのは、発電部門の、第11条第1項第3号にある項目だけです
          en: Only a generation department has smoke treatment costs, and only in the items of Article 11(1)三
        every_row: true

  transfer_loss_cost:
    clause: 4(4)三
    label: {ja: 振替損失調整額, en: Transfer loss adjustment}
    unit: 円
    default: 0円
    routine: true

  development_tax:
    clause: 4(4)七
    label: {ja: 電源開発促進税, en: Power development tax}
    unit: 円
    default: 0円
    routine: true
    min: 0円

  enterprise_tax:
    clause: 4(4)七
    label: {ja: 事業税, en: Enterprise tax}
    unit: 円
    default: 0円
    routine: true
    min: 0円

  own_use_credit:
    clause: 4(4)三
    label: {ja: 電力費振替勘定（貸方）, en: Own use of power (credit)}
    about:
      ja: 正の値で書く。営業費から差し引かれる。
      en: Entered as a positive amount, which lowers operating cost.
    unit: 円
    default: 0円
    routine: true
    min: 0円

  spent_fuel_cost:
    clause: 4(2)
    label: {ja: 使用済燃料再処理等既発電費, en: Reprocessing of past spent fuel}
    unit: 円
    default: 0円
    routine: true
    usual: {min: 0円}

rules:
  cost_amount:
    clause: 4(4)
    label: {ja: 営業費項目の額, en: Amount of a cost item}
    each: costs
    itemised: true
    note: {ja: "{department}の {amount}", en: "{amount} in {department}"}
    by: item
    cases:
      officer_pay, salaries, salaries_transferred, retirement_benefits, welfare, meter_reading, bill_collection, other_wages:
        clause: 4(4)一
        value: amount
      fuel_cost:
        clause: 4(4)二
        value: amount
      repairs:
        clause: 4(4)四
        value: amount
      water_rights:
        clause: 4(4)五
        value: amount
      depreciation:
        clause: 4(4)六
        value: amount
      property_tax, other_taxes:
        clause: 4(4)七
        value: amount
      construction_transfer, side_business_transfer:
        clause: 4(4)九
        value: amount
      share_issue_amortisation, bond_issue_amortisation:
        clause: 4(4)十
        value: amount
      income_tax:
        clause: 4(4)十一
        value: amount
      # No row is capital_return: the column refuses it.
      waste_disposal, supplies, compensation, rent, wheeling_fees, inter_utility_fees, outsourcing, insurance, publicity, training, research, sundries, bad_debts, asset_disposal, shared_facilities, shared_facilities_credit, development, development_amortisation, share_issue, bond_issue, capital_return:
        clause: 4(4)三
        value: amount

  basic_operating_cost:
    clause: 4(1)
    label: {ja: 基礎原価等項目のうちの営業費, en: Operating cost in the basic items}
    value: sum(costs.cost_amount)

  purchases:
    clause: 4(4)八
    label: {ja: 購入電源費・購入送電費, en: Power and transmission bought}
    value: sum(trade_amount for trades where not is_sale)

  operating_cost:
    clause: 4
    label: {ja: 営業費, en: Operating cost}
    value: >-
      basic_operating_cost + purchases + transfer_loss_cost + development_tax + enterprise_tax - own_use_credit
      + spent_fuel_cost

results:
  - operating_cost

no_calculation:
  - clause: 4(3)
    ja: 様式の作成
    en: Forms to fill in
