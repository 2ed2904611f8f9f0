article: {clause: 別表9, ja: 需要計画・調達計画・販売計画, en: Plans of a contractor}

no_calculation:
  - clause: 別表9
    ja: 計画の内容と通知の期限
    en: What each plan holds and when it is sent
