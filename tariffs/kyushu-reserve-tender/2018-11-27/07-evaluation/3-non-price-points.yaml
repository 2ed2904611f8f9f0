article: {clause: 7 S3, ja: ステップ3 非価格要素評価点の算定, en: "Step 3: non-price points"}

rules:
  fast_response:
    clause: 7 S3
    label: {ja: 加点の基準となる時間, en: Response time to beat}
    unit: min
    value: 1 h

  non_price_points:
    clause: 7 S3
    label: {ja: 非価格要素評価点, en: Non-price points}
    each: eligible_bids
    cases:
      - when: response_time < fast_response
        value: 1
        note:
          ja: 調整実施までの {response_time} が {fast_response} 未満
          en: It responds in {response_time}, which is under {fast_response}
      - value: 0
        note:
          ja: 調整実施までの {response_time} が {fast_response} 未満でない
          en: It responds in {response_time}, which is not under {fast_response}

results: [non_price_points]
