# What changed in the document. Citations in earlier versions follow `renumbered`; those in this one use the new numbers.
# An open item closes when each of its rules is changed or removed in this version, when a rule or no_calculation cites a
# new clause, or when you give it a reason why the rules are right as they are:
#   stands: The change is only one of style.
revision:
  open:
    - clause: 27(1)一イ
      kind: changed
      rules: [system_price]
      wording:
        - "[卸電力取引所の業務規程に規定するスポット取引を行うための卸電力取引市場（以下この条において「スポット市場」という。） → 翌日市場]であって、売買取引に係る"
      stands:
        ja: 「スポット」を「翌日」と呼び替えただけである。
        en: The spot market is only renamed the day-ahead market.
    - clause: 27(1)一ロ
      kind: changed
      rules: [intraday_volume]
      wording:
        - "[スポット市場 → 翌日市場]における売買取引に係る電"
        - 卸電力取引市場であって、[当該スポット市場 → 当該翌日市場]において当該時間帯に電力
      stands:
        ja: 「スポット」を「翌日」と呼び替えただけである。
        en: The spot market is only renamed the day-ahead market.
    - clause: 27(1)二イ
      kind: changed
      rules: [feed_in_shortfalls, national_shortage, national_surplus, clearing_price]
      wording:
        - "[スポット市場 → 翌日市場]において行われた三十分を"
        - 入入札」という。）並びに[スポット市場 → 翌日市場]において行われた同一の時
        - "「売渡入札」という。）が[当該スポット市場 → 当該翌日市場]において行われたものと仮"
        - のと仮定した場合における[当該スポット市場 → 当該翌日市場]における売買取引の価格
      stands:
        ja: 「スポット」を「翌日」と呼び替えただけである。
        en: The spot market is only renamed the day-ahead market.
    - clause: 27(1)二ロ
      kind: changed
      rules: [upper_share, upper_price]
      wording:
        - "[スポット市場 → 翌日市場]において買入入札の価格が"
        - れられることとなる価格と[スポット市場 → 翌日市場]において売渡入札の価格が
      stands:
        ja: 「スポット」を「翌日」と呼び替えただけである。
        en: The spot market is only renamed the day-ahead market.
    - clause: 27(1)四イ
      kind: changed
      rules: [area_price]
      wording:
        - "[スポット市場 → 翌日市場]における一般送配電事業者"
      stands:
        ja: 「スポット」を「翌日」と呼び替えただけである。
        en: The spot market is only renamed the day-ahead market.
    - clause: 27(1)五
      kind: changed
      rules: [added_amount, added_amounts]
      wording:
        - "[スポット市場 → 翌日市場]における一般送配電事業者"
      stands:
        ja: 「スポット」を「翌日」と呼び替えただけである。
        en: The spot market is only renamed the day-ahead market.
    - clause: 27(5)
      kind: changed
      rules: [suspensions, price, own_suspension, suspension_price]
      wording:
        - 引所の業務規程に規定する[スポット取引 → 翌日取引]の停止に係る基準に該当し
        - における電力に係る取引が[スポット市場 → 翌日市場]において行われるものと仮
        - 規程で定めるところにより[当該スポット市場 → 当該翌日市場]における売買取引が再開さ
      stands:
        ja: 「スポット」を「翌日」と呼び替えただけである。
        en: The spot market is only renamed the day-ahead market.
    - clause: 27(5)一
      kind: changed
      rules: [suspensions, week_before, suspension_price]
      wording:
        - 渡しが行われる電力に係る[スポット市場 → 翌日市場]における売買取引が行われ
        - 売買取引が行われなかった[時間帯スポット市場 → 時間帯翌日市場]における売買取引が停止さ
        - された日の前日までの間の[スポット市場 → 翌日市場]における当該時間帯と同一
      stands:
        ja: 「スポット」を「翌日」と呼び替えただけである。
        en: The spot market is only renamed the day-ahead market.
    - clause: 27(5)二
      kind: changed
      rules: [suspension_price]
      wording:
        - 売買取引が停止される前に[スポット市場 → 翌日市場]において行われた売買取引
        - 引所の業務規程に規定する[スポット取引 → 翌日取引]の再開に係る基準に該当す
      stands:
        ja: 「スポット」を「翌日」と呼び替えただけである。
        en: The spot market is only renamed the day-ahead market.
