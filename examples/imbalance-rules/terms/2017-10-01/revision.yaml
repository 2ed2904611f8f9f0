# What changed in the document. Citations in earlier versions follow `renumbered`; those in this one use the new numbers.
# An open item closes when each of its rules is changed or removed in this version, when a rule or no_calculation cites a
# new clause, or when you give it a reason why the rules are right as they are:
#   stands: The change is only one of style.
revision:
  deleted:
    - 27三イ(1)
    - 27三イ(2)
  taken:
    - {rule: upper_share, old: 20%, new: 3%}
    - {rule: lower_share, old: 20%, new: 3%}
  open:
    - clause: 27一イ
      kind: changed
      rules: [system_price]
      wording:
        - うための卸電力取引市場（[ロ及び次号 → 以下この条]において「スポット市場」
        - スポット市場」という。）[ → であって、売買取引に係る電力の受渡しが連系設備の送電容量等による制限を受けないものと仮定して売買取引を行うもの]
    - clause: 27二
      kind: changed
      rules: [alpha]
      wording:
        - に掲げる価格とする。）を[スポット市場 → 前号イに掲げる卸電力取引市場]における売買取引の価格で
      stands:
        ja: 除数はもともとシステムプライスとしている。
        en: The divisor was already the system price.
    - clause: 27三
      kind: changed
      rules: [beta]
      wording:
        - "[ → 各月において、その月の初日から末日までにおける]次のイに掲げる価格から同"
        - でにおける次のイに掲げる[額 → 価格]から同一の時間帯における
        - る次のイに掲げる価格から[ → 同一の時間帯における]次のロに掲げる価格を控除
        - 帯における次のロに掲げる[額 → 価格]を控除して得た額の中央値
        - げる価格を控除して得た額[ → の中央値として卸電力取引所が公表する額（沖縄電力株式会社に係るものについては、零）]
    - clause: 27三イ
      kind: changed
      rules: [area_variable_cost]
      wording:
        - "[次に掲げるいずれかの額 → スポット市場における一般送配電事業者の供給区域ごとの売買取引における価格]"
    - clause: 旧27三イ(1)
      kind: removed
      rules: [area_variable_cost]
      wording:
        - "（１） 最近の自らが行う電気の供給に係る水力発電費及び火力発電費（離島供給及び電気の周波数の値の維持等であって離島以外の…"
    - clause: 旧27三イ(2)
      kind: removed
      rules: [area_variable_cost]
      wording:
        - "（２） 第一条第二項第二号イからニまでに規定する電気の供給に要した費用（当該電気の供給に係る電気の量によって変動するもの…"
    - clause: 27三ロ
      kind: changed
      rules: [national_variable_cost]
      wording:
        - "[全ての一般送配電事業者のイ → 第一号イ]に掲げる卸電力取引市場に"
        - 第一号イに掲げる[額を平均した額として経済産業大臣が告示する額 → 卸電力取引市場における売買取引における価格]
