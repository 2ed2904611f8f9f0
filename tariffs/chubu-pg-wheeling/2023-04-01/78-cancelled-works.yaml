article: {clause: 78, ja: 開始に至らない場合の費用の申受け, en: Costs when supply never starts}

no_calculation:
  - clause: 78
    ja: 実費または合意した額をそのまま申し受ける
    en: The actual cost or an agreed sum is passed on
