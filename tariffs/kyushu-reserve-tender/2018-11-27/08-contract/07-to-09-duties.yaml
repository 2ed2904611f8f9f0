article: {clause: 8(7), ja: 契約者の義務, en: The contractor's duties}

no_calculation:
  - {clause: 8(7), ja: 目的外利用の禁止, en: The reserve may serve no other purpose}
  - {clause: 8(8), ja: 運用要件の遵守, en: The duty to follow instructions}
  - {clause: 8(9), ja: 停止計画の提出と調整, en: Submitting and agreeing outage plans}
