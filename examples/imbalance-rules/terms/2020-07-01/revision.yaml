# What changed in the document. Citations in earlier versions follow `renumbered`; those in this one use the new numbers.
# An open item closes when each of its rules is changed or removed in this version, when a rule or no_calculation cites a
# new clause, or when you give it a reason why the rules are right as they are:
#   stands: The change is only one of style.
revision:
  open:
    - clause: 27(3)
      kind: added
      rules: [price]
      wording:
        - ３ 前二項の規定にかかわらず、法第三十四条第一項の規定による命令又は勧告があった場合には、電気使用制限等規則（平成二十三…
    - clause: 27(4)
      kind: added
      rules: [price]
      wording:
        - ４ 前三項の規定にかかわらず、災害その他の理由により電気の需給の状況が著しく悪化した場合において、計画的に一般送配電事業…
    - clause: 27(5)
      kind: added
      rules: [price]
      wording:
        - ５ 前四項の規定にかかわらず、卸電力取引所の業務規程に規定するスポット取引の停止に係る基準に該当した一般送配電事業者の供…
    - clause: 27(6)
      kind: added
      rules: [price]
      wording:
        - ６ 前項各号に掲げる時間帯又は同項ただし書に規定する期間の停止基準該当区域以外の供給区域におけるインバランス料金について…
