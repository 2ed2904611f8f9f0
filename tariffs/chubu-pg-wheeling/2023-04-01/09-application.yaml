article: {clause: 9, ja: 検討および契約の申込み, en: Studies and applications}

results:
  - study_fee

no_calculation:
  - clause: 9
    ja: 検討料（(1)ハ(ロ)）のほかは申込みの手続き
    en: All but the study fee of (1)ハ(ロ) is procedure

readings:
  within_years_includes_anniversary:
    clause: 9(1)ハ(ロ)b
    used:
      ja: 「n年以内」はn年後の応当日を含み、応当日のない月ではその末日とする
      en: Within n years includes the nth anniversary, and a day that the month lacks becomes its last
    why:
      ja: 期間の初日は数えない。77(3)から(5)も同じで、月末の扱いは57と79にも用いる。
      en: The first day is not counted. The same holds in 77(3) to (5), and the month's end is treated alike in 57 and 79.
    other:
      ja: 応当日の前日までとする
      en: It ends on the day before the anniversary

facts:
  connection_studies:
    clause: 9(1)ハ(ロ)
    label: {ja: 受電側接続検討, en: Connection studies}
    headers: [接続検討]
    about:
      ja: 1行が1受電地点の1検討。
      en: One row is one study of one receiving point.
    key: study
    columns:
      study:
        label: {ja: 件名, en: Study}
        headers: [案件, 案件名, 検討名]
        type: text
      received_on:
        clause: 9(1)ハ(ロ)b
        label: {ja: 受付日, en: Date received}
        headers: [申込日, 受領日, 受付年月日]
        type: date
      needed:
        clause: 9(1)ハ(ロ)a
        label: {ja: 検討を要する, en: A study is needed}
        headers: [検討要否, 要否]
        type: yes_no
        default: true
        routine: true
      paid_answer_on:
        clause: 9(1)ハ(ロ)b
        label: {ja: 前提が変わった有料の検討の回答日, en: Answer to a paid study whose premises have changed}
        headers: [有料検討の回答日, 前回回答日]
        type: date

rules:
  study_fee_each:
    clause: 9(1)ハ(ロ)
    label: {ja: 検討料, en: Study fee}
    each: connection_studies
    cases:
      - when: not needed
        clause: 9(1)ハ(ロ)a
        value: 0円
      - when: given(paid_answer_on) and paid_answer_on <= received_on and is_repeat_study_in_time
        clause: 9(1)ハ(ロ)b
        value: 0円
      - value: 22万円

  is_repeat_study_in_time:
    clause: 9(1)ハ(ロ)b
    label: {ja: 回答日から1年以内の再検討, en: Asked again within a year of the answer}
    each: connection_studies
    reading: within_years_includes_anniversary
    value: received_on <= paid_answer_on + 1 year
    other: received_on < paid_answer_on + 1 year

  study_fee:
    clause: 9(1)ハ(ロ)
    label: {ja: 検討料の合計, en: Study fees}
    unit: 円
    value: sum(connection_studies.study_fee_each)
