article: {clause: "17", ja: 不可抗力、契約解除と雑則, en: "Force majeure, cancellation and general terms"}

results: [cancellable_from]

rules:
  cancellable_from:
    clause: 19ホ
    label: {ja: 不払いで契約を解除できる初日, en: First day to cancel for non-payment}
    about:
      ja: 電気料金以外の債務 (19ヘ) では、その期日を agreed_due_date に指定する。
      en: For any other debt (19ヘ), give its date as agreed_due_date.
    reading: counting_days
    value: due_date + 20 days + 1 day
    other: due_date + 20 days

no_calculation:
  - clause: "17"
    ja: 不可抗力による免責と解約
    en: Force majeure
  - clause: "18"
    ja: 何を契約不履行とするか
    en: What counts as default
  - clause: "19"
    ja: ホ と ヘ のほかの解除事由は、出来事の有無による
    en: Apart from ホ and ヘ, the grounds to cancel are events
  - clause: "20"
    ja: 管轄裁判所
    en: The court
  - clause: "21"
    ja: 連絡体制
    en: Contacts
  - clause: "22"
    ja: 守秘義務
    en: Secrecy
  - clause: "23"
    ja: 契約の終了後も残る条項
    en: What survives the contract
  - clause: "24"
    ja: 反社会的勢力の排除
    en: Exclusion of anti-social forces
