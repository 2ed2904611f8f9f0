# 14(1)ハ (a reduction) and 14(2)ロ (a termination) prescribe the same steps, so they are written once.
article: {clause: 14(1)ハ, ja: 臨時電力精算金, en: Settlement for power held under a year}

results: [settlement_applies, settlement_start, temporary_charge, ordinary_charge, temporary_settlement]

choices:
  supplies:
    regular: {ja: 常時供給電力, en: Regular}
    reserve: {ja: 予備電力, en: Reserve}
    backup: {ja: 自家発補給電力, en: Backup, words: [自家補]}

facts:
  settlement_event:
    clause: "14"
    label: {ja: 精算の事由, en: What is being settled}
    choices:
      reduction: {ja: 契約電力の減少, en: A reduction of contract power, words: [減少, 減設]}
      termination: {ja: 解約, en: A termination, words: [解除, 廃止]}

  reduction_date:
    clause: 14(1)ハ
    label: {ja: 契約電力減少日, en: First day of the reduced power}
    type: date

  supply_start_date:
    clause: 14(1)ハ
    label: {ja: 需給開始日, en: First day of supply}
    type: date
    max: settlement_date
    because: {ja: 減少日や解約日より後になっています, en: It is later than the reduction or termination}

  increase_date:
    clause: 14(1)ハ
    label: {ja: 契約電力増加日, en: First day of the latest increase}
    about: {ja: 実量制では、設備の変更による増加に限る。, en: Under the demand rule only an increase of equipment counts.}
    type: date
    max: settlement_date
    because: {ja: 減少日や解約日より後になっています, en: It is later than the reduction or termination}

  rate_start_date:
    clause: 14(2)ロ
    label: {ja: 現行料金単価の適用開始日, en: First day of the current rates}
    type: date
    max: settlement_date
    because: {ja: 解約日より後になっています, en: It is later than the termination}

  settlement_powers:
    clause: 14(1)ハ
    label: {ja: 増加前と減少後の契約電力, en: Contract power before the increase and after the event}
    headers: [精算する契約電力]
    key: supply
    columns:
      supply:
        label: {ja: 供給の種類, en: Supply}
        headers: [種類, 種別, 供給種別]
        type: supplies
      before_increase:
        label: {ja: 増加前の契約電力, en: Before the increase}
        headers: [増加前, 増加前契約電力]
        unit: kW
        min: 0 kW
      remaining:
        label: {ja: 残る契約電力（解約では 0）, en: Remaining (0 on termination)}
        headers: [残る契約電力, 減少後, 減少後の契約電力]
        unit: kW
        default: power_left_by_event
        routine: true
        min: 0 kW

  past_basic_lines:
    clause: 14(1)ハ
    label: {ja: 請求済みの基本料金, en: Basic charges already billed}
    headers: [過去の基本料金]
    key: [first_day, supply]
    columns:
      first_day:
        label: {ja: 期間の初日, en: First day}
        headers: [開始日, 初日, 期間開始日]
        type: date
      supply:
        label: {ja: 供給の種類, en: Supply}
        headers: [種類, 種別, 供給種別]
        type: supplies
      contract_power:
        label: {ja: 契約電力, en: Contract power}
        headers: [契約kW]
        unit: kW
        above: 0 kW
      rate:
        label: {ja: 基本料金単価, en: Basic rate}
        headers: [単価]
        unit: 円/kW
        min: 0円/kW
        usual: {max: "10,000円/kW"}
      factor:
        label: {ja: 力率・不使用・未使用時の倍率, en: "Multiplier for power factor, no use or idleness"}
        headers: [倍率, 力率係数]
        unit: "%"
        above: 2%
        max: 200%
        or_zero: true
      days:
        label: {ja: 日割計算対象日数, en: Days billed}
        headers: [日数, 日割日数]
        unit: days
        above: 0 days
        max: month_days
      month_days:
        label: {ja: 1か月の日数, en: Days in the meter month}
        headers: [暦日数, 月の日数]
        unit: days
        above: 0 days
        max: 62 days

  past_energy_lines:
    clause: 14(1)ハ
    label: {ja: 請求済みの電力量料金, en: Energy charges already billed}
    headers: [過去の電力量料金]
    key: [first_day, supply, band]
    columns:
      first_day:
        label: {ja: 期間の初日, en: First day}
        headers: [開始日, 初日, 期間開始日]
        type: date
      supply:
        label: {ja: 供給の種類, en: Supply}
        headers: [種類, 種別, 供給種別]
        type: supplies
      band:
        label: {ja: 時間帯または使用条件, en: Band or condition}
        headers: [時間帯, 使用条件, 時間帯区分]
        type: text
      energy:
        label: {ja: 使用電力量, en: Energy}
        headers: [電力量, 使用量]
        unit: kWh
        min: 0 kWh
      rate:
        label: {ja: 電力量料金単価, en: Energy rate}
        headers: [単価, 従量単価]
        unit: 円/kWh
        min: 0円/kWh
        usual: {max: 100円/kWh}

rules:
  settlement_date:
    clause: 14(1)ハ
    label: {ja: 減少日または解約日, en: Day of the reduction or termination}
    by: settlement_event
    cases:
      reduction: reduction_date
      termination:
        clause: 14(2)ロ
        value: termination_date

  is_under_a_year:
    clause: 3(7)
    label: {ja: 1年未満, en: Under a year before}
    takes: {since: date}
    value: settlement_date < since + 1 year

  contract_start:
    clause: 14(1)ハ
    label: {ja: 1年を数え始める日, en: Day from which the year is counted}
    reading: short_term_power
    cases:
      - when: settlement_event == termination and given(rate_start_date)
        clause: 14(2)ロ
        value: max(supply_start_date, rate_start_date)
        other: supply_start_date
      - value: supply_start_date

  settlement_applies:
    clause: 14(1)ハ
    label: {ja: 精算の要否, en: A settlement is due}
    value: is_under_a_year(contract_start) or (given(increase_date) and is_under_a_year(increase_date))

  settlement_start:
    clause: 14(1)ハ
    label: {ja: 精算の対象期間の初日, en: First day settled}
    cases:
      - when: is_under_a_year(contract_start)
        value: contract_start
      - when: settlement_applies
        value: increase_date
      - refuse: settlement_event
        because: {ja: 1年以上たっているので、精算の対象期間はありません, en: "A year has passed, so there is no period to settle"}

  settled_basic_lines:
    clause: 14(1)ハ
    label: {ja: 対象期間の基本料金, en: Basic charges of the period settled}
    value: past_basic_lines where settlement_start <= first_day < settlement_date

  settled_energy_lines:
    clause: 14(1)ハ
    label: {ja: 対象期間の電力量料金, en: Energy charges of the period settled}
    value: past_energy_lines where settlement_start <= first_day < settlement_date

  power_left_by_event:
    clause: 14(2)ロ
    label: {ja: 指定がないときに残る契約電力, en: Power that remains where none is given}
    cases:
      - when: settlement_event == termination
        value: 0 kW
      - refuse: settlement_powers
        because: {ja: 契約電力の減少では、残る契約電力 (remaining) が必要です, en: A reduction needs the power that remains (remaining)}

  lasting_power:
    clause: 14(1)ハ
    label: {ja: 精算の対象とならない契約電力, en: Contract power that is not settled}
    each: settled_basic_lines
    cases:
      - when: is_under_a_year(contract_start)
        value: settlement_powers[supply].remaining
      - value: max(settlement_powers[supply].remaining, settlement_powers[supply].before_increase)

  short_term_kw:
    clause: 14(1)ハ
    label: {ja: 使用が1年未満となる契約電力, en: Power held under a year}
    each: settled_basic_lines
    value: max(0 kW, contract_power - lasting_power)

  short_term_share:
    clause: 14(1)ハ
    label: {ja: 契約電力に占めるその割合, en: Its share of the contract power}
    each: settled_basic_lines
    value: short_term_kw / contract_power

  short_term_kwh:
    clause: 14(1)ハ
    label: {ja: 按分した使用電力量, en: Energy of that share}
    each: settled_energy_lines
    reading: repriced_lines
    value: round(energy * past_basic_lines[first_day, supply].short_term_share, 1 kWh)

  temporary_multiplier:
    clause: 14(1)ハ
    label: {ja: 臨時電力料金単価の倍率, en: Multiplier of the temporary rates}
    cases:
      - when: settlement_event == termination
        clause: 14(2)ロ
        value: 1.2
      - value: 1.2

  temporary_basic_rate:
    clause: 14(1)ハ
    label: {ja: 臨時電力の基本料金単価, en: Temporary basic rate}
    each: settled_basic_lines
    value: round(rate * temporary_multiplier, 1銭/kW)

  temporary_energy_rate:
    clause: 14(1)ハ
    label: {ja: 臨時電力の電力量料金単価, en: Temporary energy rate}
    each: settled_energy_lines
    value: round(rate * temporary_multiplier, 1銭/kWh)

  repriced_basic_charge:
    clause: 14(1)ハ
    label: {ja: 1年未満の分の基本料金, en: Basic charge of the short-term power}
    takes: {line: past_basic_lines, at_rate: 円/kW}
    reading: repriced_lines
    value: to_sen(to_sen(line.short_term_kw * at_rate * line.factor) * line.days / line.month_days)

  temporary_basic_charge:
    clause: 14(1)ハ
    label: {ja: 臨時電力の単価による基本料金, en: Basic charge at the temporary rate}
    each: settled_basic_lines
    value: repriced_basic_charge(this, temporary_basic_rate)

  temporary_energy_charge:
    clause: 14(1)ハ
    label: {ja: 臨時電力の単価による電力量料金, en: Energy charge at the temporary rate}
    each: settled_energy_lines
    value: to_sen(short_term_kwh * temporary_energy_rate)

  at_temporary_rates:
    clause: 14(1)ハ
    label: {ja: 臨時電力料金単価で算定した料金, en: Charges at the temporary rates}
    value: sum(settled_basic_lines.temporary_basic_charge) + sum(settled_energy_lines.temporary_energy_charge)

  ordinary_basic_charge:
    clause: 14(1)ハ
    label: {ja: 契約の単価による基本料金, en: Basic charge at the contract's rate}
    each: settled_basic_lines
    value: repriced_basic_charge(this, rate)

  ordinary_energy_charge:
    clause: 14(1)ハ
    label: {ja: 契約の単価による電力量料金, en: Energy charge at the contract's rate}
    each: settled_energy_lines
    value: to_sen(short_term_kwh * rate)

  at_ordinary_rates:
    clause: 14(1)ハ
    label: {ja: 契約の単価で算定した料金, en: Charges at the contract's rates}
    value: sum(settled_basic_lines.ordinary_basic_charge) + sum(settled_energy_lines.ordinary_energy_charge)

  temporary_charge:
    clause: 14(1)ハ
    label: {ja: 臨時電力料金単価による料金, en: Charges at temporary rates}
    note:
      ja: "{settlement_start} からの1年未満の分、単価の {temporary_multiplier} 倍"
      en: "short-term power since {settlement_start}, at {temporary_multiplier} times the rates"
    unit: 円
    one_line: true
    cases:
      - when: not settlement_applies
        note: {ja: 1年以上たっている, en: a year has passed}
        value: 0円
      - when: settlement_event == termination
        clause: 14(2)ロ
        value: at_temporary_rates
      - value: at_temporary_rates

  ordinary_charge:
    clause: 14(1)ハ
    label: {ja: 請求済みの料金, en: Charges already billed}
    note: {ja: 同じ分を契約の単価で算定した額, en: the same power at the contract's rates}
    unit: 円
    one_line: true
    cases:
      - when: not settlement_applies
        note: {ja: 1年以上たっている, en: a year has passed}
        value: 0円
      - when: settlement_event == termination
        clause: 14(2)ロ
        value: at_ordinary_rates
      - value: at_ordinary_rates

  tax_on_settlement:
    clause: 3(9)
    label: {ja: 消費税等相当額, en: Consumption tax}
    value: to_sen((temporary_charge - ordinary_charge) * consumption_tax_rate)

  temporary_settlement:
    clause: 4(4)
    label: {ja: 臨時電力精算金, en: Short-term settlement}
    unit: 円
    reading: rates_include_tax
    value: whole_yen(temporary_charge - ordinary_charge)
    other: whole_yen(temporary_charge - ordinary_charge + tax_on_settlement)

readings:
  short_term_power:
    clause: 14(2)ロ
    used:
      ja: 1年未満とは応当日の前までで、解約では新しい単価の適用開始からも数え直す
      en: Under a year means before the anniversary, and for a termination new rates restart the year
    why:
      ja: 供給自体が1年未満なら、残る契約電力を超える分をその日から精算する。そうでなく増加が1年未満なら、残る契約電力と増加前の契約電力の両方を超える分を増加日から精算する。それより前に始まる明細は除く
      en: If the supply is that young, all power above what remains is settled from that day. Otherwise, after a young increase, power above both what remains and what went before is settled from the increase. Lines that begin earlier are skipped
    other: {ja: 単価の改定では数え直さない, en: New rates do not restart the year}

  repriced_lines:
    clause: 14(1)ハ
    used:
      ja: 基本料金と電力量料金を明細ごとに計算し直し、契約超過金は変えない
      en: Basic and energy charges are repriced line by line, and excess charges are left alone
    why:
      ja: 電力量は、初日と供給の種類が同じ基本料金の kW の比で按分する。調整額と賦課金は差をとると消える
      en: Energy takes the kW share of the basic line with the same first day and supply. Adjustments and the levy cancel out
    other: {ja: 契約超過金も計算し直す, en: Excess charges are repriced too}
    unwritten:
      ja: 過去の月の契約超過金が必要だが、請求済みの明細には基本料金と電力量料金しかない。対象期間に超過がなければ結果は同じである
      en: It needs the excess charges of past months, and the lines already billed hold only basic and energy charges. With no excess in the period settled, the result is the same

no_calculation:
  - clause: 14(1)
    ja: ハ のほかは、契約電力を変更する手続と当社の判断である
    en: Apart from ハ, the procedure for changing contract power and the retailer's discretion
