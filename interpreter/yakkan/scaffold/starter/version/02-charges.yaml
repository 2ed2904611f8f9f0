#en One rule for each step that the text takes, in its order. Spell figures as the document does.
#ja 条文の1つの手順を1つのルールにし、条文の順に並べます。数値は原文の表記のまま書けます。
article: {clause: 2, ja: 料金, en: Charges}

#en What users are meant to ask for.
#ja 利用者が求める値です。
results: [bill, basic_charge, energy_charge]

rules:
  basic_rate:
    clause: 2(1)
    label: {ja: 基本料金単価, en: Basic rate}
    value: 1,100円00銭/kW

  full_basic_charge:
    clause: 2(1)
    label: {ja: 基本料金, en: Basic charge}
    value: basic_rate * contract_power

  #en The first case whose test is true wins. With adjusts, a bill shows the difference as a line of its own.
  #ja 条件を満たす最初の場合が使われます。adjusts を書くと、差額が計算書の独立した行になります。
  basic_charge:
    clause: 2(1)ただし書
    label: {ja: 不使用月の半額, en: Half charge in a month of no use}
    adjusts: full_basic_charge
    cases:
      - when: energy == 0 kWh
        value: full_basic_charge / 2
      - value: full_basic_charge

  energy_charge:
    clause: 2(2)
    label: {ja: 電力量料金, en: Energy charge}
    tiers:
      of: energy
      steps:
        - {first: 300 kWh, rate: 17円25銭/kWh}
        - {above: 300 kWh, rate: 19円50銭/kWh}

  bill:
    clause: 2(3)
    label: {ja: 料金, en: Bill}
    value: round_down(basic_charge + energy_charge, 1円)

#en So that a reader can tell what was left out from what was overlooked.
#ja 計算のない条項も挙げておくと、見落としと区別できます。
no_calculation:
  - {clause: 2(4), ja: 支払方法の定め, en: How to pay}
