article: {clause: 別表11, ja: 需要抑制計画・調達計画・販売計画・ベースライン, en: Plans of an aggregator}

no_calculation:
  - clause: 別表11
    ja: 計画の内容と通知の期限
    en: What each plan holds and when it is sent
