# What changed in the document. Citations in earlier versions follow `renumbered`; those in this one use the new numbers.
# An open item closes when each of its rules is changed or removed in this version, when a rule or no_calculation cites a
# new clause, or when you give it a reason why the rules are right as they are:
#   stands: The change is only one of style.
revision:
  renumbered:
    27(2〜6): 27(3〜7)
    附則その6: 附則その15
  open:
    - clause: 27(1)
      kind: changed
      rules: [base_price, formula_price]
      wording:
        - 設定しなければならない。[ → ただし、当該額が経済産業大臣が定める額を上回る場合にあっては、当該経済産業大臣が定める額とする。]
      stands:
        ja: ただし書は formula_price に反映した。基準インバランス料金は変わらない。
        en: formula_price takes in the proviso. The base price is as it was.
    - clause: 27(2)
      kind: added
      rules: [price]
      wording:
        - ２ 前項ただし書の規定にかかわらず、一般送配電事業者の供給区域における一時間ごとの供給能力として見込まれる値から当該供給…
    - clause: 27(3)
      kind: changed
      rules: [direction, curtailments, curtailment_price, price, is_curtailed_purchase]
      wording:
        - "[前項 → 前二項]の規定にかかわらず、一般"
      stands:
        ja: 新しい第2項にも優先するとしただけで、price の順序のとおりである。
        en: It now prevails over the new paragraph 2 as well, as the order of the cases in price has it.
    - clause: 27(4)
      kind: changed
      rules: [restrictions, restriction_price, price]
      wording:
        - "[前二項 → 前三項]の規定にかかわらず、法第"
      stands:
        ja: 新しい第2項にも優先するとしただけで、price の順序のとおりである。
        en: It now prevails over the new paragraph 2 as well, as the order of the cases in price has it.
    - clause: 27(5)
      kind: changed
      rules: [rolling_blackouts, blackout_price, price]
      wording:
        - "[前三項 → 前四項]の規定にかかわらず、災害"
      stands:
        ja: 新しい第2項にも優先するとしただけで、price の順序のとおりである。
        en: It now prevails over the new paragraph 2 as well, as the order of the cases in price has it.
    - clause: 27(6)
      kind: changed
      rules: [suspensions, price, own_suspension, suspension_price]
      wording:
        - "[前四項 → 前五項]の規定にかかわらず、卸電"
      stands:
        ja: 新しい第2項にも優先するとしただけで、price の順序のとおりである。
        en: It now prevails over the new paragraph 2 as well, as the order of the cases in price has it.
    - clause: 27(7)
      kind: renumbered
      rules: [national_shortage, national_surplus, suspended_areas]
      wording:
        - 27(7) still says 第五項. That meant 27(5), which is now 27(6)
      stands:
        ja: 停止基準該当区域を定めているのは第6項だけなので、「第五項」は第6項と読む。
        en: Only paragraph 6 defines the suspended areas, so 第五項 is read as paragraph 6.
