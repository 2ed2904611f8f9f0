article: {clause: 8(6), ja: アグリゲーターの要件, en: Terms for aggregators}

# Tested by `exclusion` in chapter 7. The aggregator's own minimum is chapter 5's smallest bid, which is tested
# first. The terms that have no figure are one finding, the column `meets_aggregator_terms`.

rules:
  minimum_site_power:
    clause: 8(6)ロ
    label: {ja: 需要家ごとの最低調整量, en: Least that each customer must give}
    value: 1 kW

no_calculation:
  - {clause: 8(7), ja: 目的外利用の禁止, en: The reserve may serve no other purpose}
  - {clause: 8(8), ja: 運用要件の遵守, en: The duty to follow instructions}
  - {clause: 8(9), ja: 停止計画の提出と調整, en: Submitting and agreeing outage plans}
