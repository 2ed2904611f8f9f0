# What changed in the document. Citations in earlier versions follow `renumbered`; those in this one use the new numbers.
# An open item closes when each of its rules is changed or removed in this version, when a rule or no_calculation cites a
# new clause, or when you give it a reason why the rules are right as they are:
#   stands: The change is only one of style.
revision:
  open:
    - clause: 27(3)
      kind: changed
      rules: [restrictions, restriction_price, price]
      wording:
        - 項の規定にかかわらず、法[第三十四条第一項 → 第三十四条の二第一項]の規定による命令又は勧告
      stands:
        ja: 引用する電気事業法の条番号が変わっただけである。
        en: Only the number of the Act's article changed.
