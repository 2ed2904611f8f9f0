# What changed in the document. Citations in earlier versions follow `renumbered`; those in this one use the new numbers.
# An open item closes when each of its rules is changed or removed in this version, when a rule or no_calculation cites a
# new clause, or when you give it a reason why the rules are right as they are:
#   stands: The change is only one of style.
revision:
  renumbered:
    27一: 27(1)一
    27二: 27(1)二
    27三: 27(1)三
  open:
    - clause: 27(1)
      kind: changed
      rules: [price]
      wording:
        - 値を乗じて得た額に第三号[ → に掲げる額を加えて得た額（第四号において「基準インバランス料金」という。）に第四号]に掲げる額を加えて得た額
    - clause: 27(1)四
      kind: added
      rules: [price]
      wording:
        - 四 スポット市場における一般送配電事業者の供給区域ごとの売買取引における価格と基準インバランス料金の差の動向その他の事情…
    - clause: 27(2)
      kind: added
      rules: [price]
      wording:
        - ２ 前項の規定にかかわらず、一般送配電事業者が、再エネ特措法第二条第三項に規定する再生可能エネルギー発電設備（同条第四項…
