article: {clause: 56, ja: 契約の廃止, en: Ending a contract}

results:
  - contract_end_date

no_calculation:
  - clause: 56(1)
    ja: 廃止の申出の手続き
    en: How to give notice
  - clause: 56(3)
    ja: 需要抑制量調整供給を終了させる権限
    en: A power to end demand-response supply

facts:
  requested_end_date:
    clause: 56(2)
    label: {ja: 通知された廃止期日, en: End date in the notice}
    type: date

  end_notice_received_on:
    clause: 56(2)イ
    label: {ja: 当社が廃止通知を受けた日, en: Day on which the company received the notice}
    type: date

  disconnection_possible_on:
    clause: 56(2)ロ
    label: {ja: 終了させるための処置が可能となった日, en: Day on which supply could first be ended}
    about:
      ja: 当社の責めとならない理由（非常変災等を除く）で処置ができなかったときに指定する。
      en: Give it if the company was held up by a cause that was neither its own fault nor a disaster.
    type: date

rules:
  notified_end_date:
    clause: 56(2)
    label: {ja: 廃止通知による消滅日, en: End date by the notice}
    cases:
      - when: end_notice_received_on > requested_end_date
        clause: 56(2)イ
        value: end_notice_received_on
      - value: requested_end_date

  contract_end_date:
    clause: 56(2)
    label: {ja: 契約の消滅日, en: Day on which the contract ends}
    about: {ja: 58の解約による場合を除く。, en: It does not cover a termination under Article 58.}
    cases:
      - when: given(disconnection_possible_on) and disconnection_possible_on > notified_end_date
        clause: 56(2)ロ
        value: disconnection_possible_on
      - value: notified_end_date
