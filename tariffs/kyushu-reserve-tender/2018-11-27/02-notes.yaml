article: {clause: 2, ja: 注意事項, en: Notes to bidders}

# 2(6), (9) and (12) also exclude bids: see `exclusion` in chapter 7.

readings:
  shared_facility:
    clause: 2(6)
    used:
      ja: 同じ設備による複数の入札は、すべて対象外とする。
      en: Bids that name the same facility are all excluded.
    why:
      ja: 重複入札も複数入札も禁じられているが、どれを残すかの定めがない。
      en: A facility may be neither bid twice nor split, and nothing says which bid would stand.
    other:
      ja: 最初の入札だけを有効とする。
      en: The first of them stands.

rules:
  facility_bids:
    clause: 2(6)
    label: {ja: 設備を特定した入札（辞退を除く）, en: Standing bids that name a facility}
    value: bids where given(facility) and not is_withdrawn

  bids_on_facility:
    clause: 2(7)
    label: {ja: 同じ設備による入札の数, en: Bids on the same facility}
    each: facility_bids
    value: count(facility_bids where same facility)

  is_duplicate:
    clause: 2(6)
    label: {ja: 同一募集枠への重複入札または複数入札, en: Its facility is bid more than once}
    each: facility_bids
    cases:
      - when: bids_on_facility > 1
        reading: shared_facility
        value: true
        other: rank(facility_bids where same facility) > 1
      - value: false

no_calculation:
  - {clause: 1, ja: 公募の目的, en: The purpose of the tender}
  - {clause: 2(1), ja: 評価の考え方, en: What the evaluation values}
  - {clause: 2(2), ja: 入札書の作成上の注意, en: Care in writing a bid}
  - {clause: 2(3), ja: 入札書の読みやすさ, en: Legibility of a bid}
  - {clause: 2(4), ja: 条件の了解, en: Acceptance of the terms}
  - {clause: 2(5), ja: 締結が必要な契約, en: Contracts that a winner must hold}
  - {clause: 2(8), ja: 電源Ⅱ契約への置換えは協議による, en: A different energy contract is a matter for talks}
  - {clause: 2(10), ja: 準拠法, en: Governing law}
  - {clause: 2(11), ja: 自社と他社の公平な取扱い, en: Equal treatment of bidders}
  - {clause: 2(13), ja: 合併と譲渡の手続, en: Procedure for mergers and transfers}
  - {clause: 2(14), ja: 応札の費用は応札者が負う, en: Bidders bear their own costs}
  - {clause: 2(15), ja: 言語と通貨, en: Language and currency}
  - {clause: 2(16), ja: 提出後の変更の禁止, en: No changes after submission}
  - {clause: 2 守秘義務, ja: 当事者の義務, en: Confidentiality}
  - {clause: 2 問合せ先, ja: 連絡先, en: Where to ask}
