# What changed in the document. Citations in earlier versions follow `renumbered`; those in this one use the new numbers.
# An open item closes when each of its rules is changed or removed in this version, when a rule or no_calculation cites a
# new clause, or when you give it a reason why the rules are right as they are:
#   stands: The change is only one of style.
revision:
  renumbered:
    26の2: 26の3
    27(1)三: 27(1)四
    27(1)四: 27(1)五
  deleted:
    - 27(1)二ハ
  open:
    - clause: 27(1)
      kind: changed
      rules: [base_price, formula_price]
      wording:
        - 第一号に掲げる額に第二号[ → 又は第三号]に掲げる値を乗じて得た額
      stands:
        ja: 第3号は base_price に反映した。加算と下限は変わらない。
        en: base_price takes in the new item 三. The addition and the floor are as they were.
    - clause: 27(1)二
      kind: changed
      rules: [alpha]
      wording:
        - ては当該ロに掲げる価格と[し、当該イに掲げる価格が次のハに掲げる価格を下回る場合にあっては当該ハに掲げる価格と → ]する。）を前号イに掲げる
        - 取引の価格で除して得た値[ → （次号において「インバランス料金算定係数」という。）]として卸電力取引所が公表
    - clause: 27(1)二イ
      kind: changed
      rules: [feed_in_shortfalls, national_shortage, national_surplus, clearing_price]
      wording:
        - 係る電気の量を除いた量（[小売電気事業者若しく → 小売電気事業者又]は登録特定送配電事業者が
        - 供給を受ける場合を除く。[ → ）（次号において「インバランス供給量」という。]）を加えた数量の電力の買
        - て「買入入札」という。）[及び → 並びに]スポット市場において行わ
        - の買取りの量を合計した量[ → （次号において「インバランス買取量」という。）]を加えた数量の電力の売渡
      stands:
        ja: 二つの量に名前を付け、接続詞を改めただけである。
        en: It only names the two quantities and changes two conjunctions.
    - clause: 旧27(1)二ハ
      kind: removed
      rules: [lower_share, lower_price]
      wording:
        - ハ スポット市場において買入入札の価格が低いものから順に買入れが行われたものと仮定した場合における当該買入入札に係る数量…
    - clause: 27(1)三
      kind: added
      rules: [base_price, formula_price]
      wording:
        - 三 前号の規定にかかわらず、次のいずれかに該当するときは、一 イ インバランス供給量がインバランス買取量を上回る場合にお…
