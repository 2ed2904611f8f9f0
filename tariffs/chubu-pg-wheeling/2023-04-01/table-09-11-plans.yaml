article: {clause: 別表9〜11, ja: 計画の内容と通知の期限, en: Plans and their deadlines}

no_calculation:
  - clause: 別表9
    ja: 需要計画・調達計画・販売計画。計画の内容と通知の期限
    en: Plans of a contractor. What each plan holds and when it is sent
  - clause: 別表10
    ja: 発電計画・調達計画・販売計画。計画の内容と通知の期限
    en: Plans of a generator. What each plan holds and when it is sent
  - clause: 別表11
    ja: 需要抑制計画・調達計画・販売計画・ベースライン。計画の内容と通知の期限
    en: Plans of an aggregator. What each plan holds and when it is sent
