article: {clause: 77, ja: 工事費負担金の申受けおよび精算, en: "Paying, truing up and refunding a contribution"}

results:
  - generator_works_payable
  - true_up_due
  - job_true_up
  - contribution_true_up
  - job_refund
  - contribution_refund

readings:
  estate_settled_in_full:
    clause: 77(6)
    used:
      ja: 分譲地の精算では、供給を開始した地点の数をそのまま使い、70%を掛けない
      en: An estate is finally allowed the free length of its points in service, without the 70%
    why:
      ja: 70%は当初に申し受ける額の見込みである。
      en: The 70% is an estimate for the first payment.
    other:
      ja: 精算でも70%を掛ける
      en: The 70% applies at the end too

facts:
  connection_deposit:
    clause: 77(1)
    label: {ja: 系統連系保証金, en: Connection deposit}
    unit: 円
    default: 0円
    min: 0円

  true_ups:
    clause: 77(2)
    label: {ja: 完成した工事, en: Finished jobs}
    headers: [工事費の精算]
    about:
      ja: 臨時工事費（79(3)）は 工事費によって精算する。
      en: Temporary works, 79(3), have the basis cost.
    key: job
    columns:
      job:
        label: {ja: 件名, en: Job}
        headers: [工事, 工事名, 案件名]
        type: text
      basis:
        label: {ja: 算定の方法, en: How it was priced}
        headers: [算定方法]
        choices:
          length: {ja: こう長による（イ）, en: By length}
          cost: {ja: 工事費による（ロ）, en: By cost}
      voltage:
        clause: 77(2)ロ
        label: {ja: 電圧, en: Voltage}
        headers: [供給電圧, 電圧区分]
        type: voltages
      paid:
        label: {ja: 既に申し受けた工事費負担金, en: Contribution paid}
        headers: [既払額, 受領済み額, 支払済み負担金]
        unit: 円
        min: 0円
      final:
        label: {ja: 完成後の工事費負担金, en: Contribution as built}
        headers: [精算額, 確定額, 完成後負担金]
        unit: 円
        min: 0円
      other_ground:
        label: {ja: 規格の変更、単価の変動その他の事情がある, en: "A change of specification or price, or another ground"}
        headers: [その他の事情]
        type: yes_no
        default: false
        routine: true

  design_quantities:
    clause: 77(2)
    label: {ja: 設計と完成の数量, en: Quantities designed and built}
    headers: [設計数量と完成数量]
    default: []
    columns:
      job:
        label: {ja: 件名, en: Job}
        headers: [工事, 工事名, 案件名]
        type: true_ups
      item:
        label: {ja: 架空と地中の別、または主要材料, en: A route or a main material}
        headers: [項目, 材料, 品名]
        type: text
      designed:
        label: {ja: 設計の数量, en: As designed}
        headers: [設計数量]
        type: number
        min: 0
      built:
        label: {ja: 完成の数量, en: As built}
        headers: [完成数量, 実績数量]
        type: number
        min: 0

  refund_claims:
    clause: 77(3)
    label: {ja: 差額の返還の対象, en: Claims to a refund}
    headers: [返還の対象]
    key: job
    columns:
      job:
        label: {ja: 件名, en: Job}
        headers: [工事, 工事名, 案件名]
        type: text
      ground:
        label: {ja: 事由, en: Ground}
        headers: [理由, 返還事由]
        choices:
          line_shared: {ja: 接続設備の共用（(3)）, en: The line came to be shared}
          upstream_shared: {ja: 上位の供給設備の共用（(4)）, en: Upstream facilities came to be shared}
          dedicated_released: {ja: 専用供給設備でなくなった（(5)）, en: Dedicated facilities were released}
      voltage:
        label: {ja: 電圧, en: Voltage}
        headers: [供給電圧, 電圧区分]
        type: voltages
      in_service_on:
        label: {ja: 使用開始の日, en: First day in service}
        headers: [使用開始日]
        type: date
      event_on:
        label: {ja: 共用または変更の日, en: The day it was shared or released}
        headers: [共用日, 変更日]
        type: date
      paid:
        label: {ja: 既に申し受けた工事費負担金, en: Contribution paid}
        headers: [既払額, 受領済み額, 支払済み負担金]
        unit: 円
        min: 0円
      recomputed:
        label: {ja: さかのぼって算定した工事費負担金, en: Contribution worked out afresh}
        headers: [再算定額, 再計算額]
        unit: 円
        min: 0円

  housing_estate:
    clause: 77(6)
    label: {ja: 一括して算定する居住用の分譲地, en: A housing estate that applies as one}
    type: yes_no
    default: false
    routine: true

  points_in_service:
    clause: 77(6)
    label: {ja: 期日に供給を開始している供給地点の数, en: The estate's points in service on the agreed date}
    type: number
    min: 0

rules:
  generator_works_payable:
    clause: 77(1)
    label: {ja: 系統連系保証金を充当した後の工事費負担金, en: Contribution payable after the deposit}
    about:
      ja: 負の値は充当しきれなかった保証金である。その扱いは77(1)に定めがない。
      en: A negative amount is deposit left over. Article 77(1) does not say what becomes of it.
    value: generator_works_charge - connection_deposit

  true_up_due:
    clause: 77(2)
    label: {ja: 精算の要否, en: A true-up is due}
    each: true_ups
    cases:
      - when: other_ground
        value: true
      - by: basis
        cases:
          length:
            clause: 77(2)イ(イ)
            value: any(abs(built - designed) > designed * 5% for design_quantities where same job)
          cost:
            - when: voltage != extra_high
              clause: 77(2)ロ(イ)a
              value: any(abs(built - designed) > designed * 5% for design_quantities where same job)
            - clause: 77(2)ロ(ロ)
              value: true

  job_true_up:
    clause: 77(2)
    label: {ja: 工事費負担金の精算, en: True-up}
    each: true_ups
    one_line: true
    applies: true_up_due
    note:
      ja: "完成後 {final} − 既に申し受けた {paid}"
      en: "{final} as built less {paid} paid"
    value: final - paid

  contribution_true_up:
    clause: 77(2)
    label: {ja: 工事費負担金の精算額, en: True-up of contributions}
    value: sum(true_ups.job_true_up)

  is_within_years:
    clause: 77(3)
    label: {ja: 使用開始から所定の年数以内, en: Within the years allowed}
    takes: {since: date, on: date, term: years}
    reading: within_years_includes_anniversary
    value: on <= since + term
    other: on < since + term

  job_refund:
    clause: 77(3)
    label: {ja: 工事費負担金の返還, en: Refund}
    each: refund_claims
    one_line: true
    note:
      ja: "既に申し受けた {paid} − 算定し直した {recomputed}"
      en: "{paid} paid less {recomputed} worked out afresh"
    by: ground
    cases:
      line_shared:
        - when: voltage == extra_high and is_within_years(in_service_on, event_on, 3 years)
          value: max(0円, paid - recomputed)
        - value: 0円
      upstream_shared:
        - when: is_within_years(in_service_on, event_on, 3 years)
          clause: 77(4)
          value: max(0円, paid - recomputed)
        - value: 0円
      dedicated_released:
        - when: is_within_years(in_service_on, event_on, 10 years)
          clause: 77(5)
          value: max(0円, paid - recomputed)
        - value: 0円

  contribution_refund:
    clause: 77(3)
    label: {ja: 工事費負担金の返還額, en: Refund of contributions}
    value: sum(refund_claims.job_refund)

  estate_points_counted:
    clause: 77(6)
    label: {ja: 無償こう長に乗じる供給地点の数, en: The estate's points that earn a free length}
    type: number
    cases:
      - when: given(points_in_service)
        reading: estate_settled_in_full
        value: points_in_service
        other: points_in_service * 70%
      - value: joint_points * 70%

no_calculation:
  - clause: 78
    ja: 開始に至らない場合の費用の申受け。実費または合意した額をそのまま申し受ける
    en: Costs when supply never starts. The actual cost or an agreed sum is passed on
