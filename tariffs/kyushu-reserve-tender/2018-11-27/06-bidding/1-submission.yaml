article: {clause: 6.1, ja: 入札書の提出, en: Submitting a bid}

# 6.1オ voids a bid: see `exclusion` in chapter 7.

rules:
  bidding_period:
    clause: 6.1エ
    label: {ja: 募集期間, en: Bidding period}
    about:
      ja: 窓口の受付時間は判定しない。
      en: The counter's opening hours are not tested.
    value: 2018-11-27 to 2018-12-26

no_calculation:
  - {clause: 6.1ア, ja: 提出書類, en: What to submit}
  - {clause: 6.1イ, ja: 提出方法, en: How to submit it}
  - {clause: 6.1ウ, ja: 提出場所, en: Where to submit it}
  - {clause: 6.2, ja: 添付書類, en: Attachments}
