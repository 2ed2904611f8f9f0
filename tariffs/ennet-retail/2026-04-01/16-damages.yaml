article: {clause: "16", ja: 損害賠償, en: Damages}

results: [evasion_penalty]

facts:
  proper_amount:
    clause: 16(1)ハ
    label: {ja: 正規の供給条件による金額, en: Amount properly due}
    unit: 円
    min: 0円

  evasive_amount:
    clause: 16(1)ハ
    label: {ja: 不正な使用方法による金額, en: Amount under the improper use}
    unit: 円
    min: 0円

rules:
  evaded_amount:
    clause: 16(1)ハ
    label: {ja: 免れた金額, en: Amount evaded}
    value: max(0円, proper_amount - evasive_amount)

  evasion_penalty:
    clause: 16(1)ハ
    label: {ja: 免れた金額の3倍, en: Threefold penalty}
    unit: 円
    value: whole_yen(evaded_amount * 3)

no_calculation:
  - clause: "16"
    ja: (1)ハ のほかは、責任の所在と免責である
    en: Apart from (1)ハ, who is liable for what
