# How to read a copy of the document, for --source.
source:
  numbering: [(1), イ, (a), (イ), (i)]
  parts:
    - starts: 第1条 適用
      numbering: [第1条, (1), イ, (a), (イ), (i)]
    # Each rider has one article, so its clauses leave 第1条 out.
    - {clause: 附則1, starts: 附則1}
    - {clause: 附則2, starts: 附則2}
    - {clause: 附則22, starts: 附則22}
    - {clause: 別表22 北海道, starts: 別表22(北海道エリア), numbering: ["1."]}
    - {clause: 別表22 東北, starts: 別表22(東北エリア), numbering: ["1."]}
    - {clause: 別表22 東京, starts: 別表22(東京エリア), numbering: ["1."]}
    - {clause: 別表22 中部, starts: 別表22(中部エリア), numbering: ["1."]}
    - {clause: 別表22 北陸, starts: 別表22(北陸エリア), numbering: ["1."]}
    - {clause: 別表22 関西, starts: 別表22(関西エリア), numbering: ["1."]}
    - {clause: 別表22 中国, starts: 別表22(中国エリア), numbering: ["1."]}
    - {clause: 別表22 四国, starts: 別表22(四国エリア), numbering: ["1."]}
    - {clause: 別表22 九州, starts: 別表22(九州エリア), numbering: ["1."]}
    - {clause: 別表22 沖縄, starts: 別表22(沖縄エリア), numbering: ["1."]}
    - {clause: 附則23, starts: 附則23}
    - {clause: 別表23 北海道, starts: 別表23(北海道エリア), numbering: ["1."]}
    - {clause: 別表23 東北, starts: 別表23(東北エリア), numbering: ["1."]}
    - {clause: 別表23 東京, starts: 別表23(東京エリア), numbering: ["1."]}
    - {clause: 別表23 中部, starts: 別表23(中部エリア), numbering: ["1."]}
    - {clause: 別表23 北陸, starts: 別表23(北陸エリア), numbering: ["1."]}
    - {clause: 別表23 関西, starts: 別表23(関西エリア), numbering: ["1."]}
    - {clause: 別表23 中国, starts: 別表23(中国エリア), numbering: ["1."]}
    - {clause: 別表23 四国, starts: 別表23(四国エリア), numbering: ["1."]}
    - {clause: 別表23 九州, starts: 別表23(九州エリア), numbering: ["1."]}
    - {clause: 別表23 沖縄, starts: 別表23(沖縄エリア), numbering: ["1."]}
    - {clause: 附則24, starts: 附則24}
    - {clause: 別表24 北海道, starts: 別表24(北海道エリア), numbering: ["1."]}
    - {clause: 別表24 東北, starts: 別表24(東北エリア), numbering: ["1."]}
    - {clause: 別表24 東京, starts: 別表24(東京エリア), numbering: ["1."]}
    - {clause: 別表24 北陸, starts: 別表24(北陸エリア), numbering: ["1."]}
    - {clause: 別表24 関西, starts: 別表24(関西エリア), numbering: ["1."]}
    - {clause: 別表24 九州, starts: 別表24(九州エリア), numbering: ["1."]}
    - {clause: 附則25, starts: 附則25}
    - {clause: 別表25 東京, starts: 別表25(東京エリア), numbering: ["1."]}
    - {clause: 別表25 関西, starts: 別表25(関西エリア), numbering: ["1."]}
    - {clause: 別表25 中国, starts: 別表25(中国エリア), numbering: ["1."]}
    - {clause: 別表25 九州, starts: 別表25(九州エリア), numbering: ["1."]}
    - {clause: 附則自社25, starts: 附則自社25}
    - {clause: 別表自社25 北海道, starts: 別表自社25(北海道エリア), numbering: ["1."]}
    - {clause: 別表自社25 東北, starts: 別表自社25(東北エリア), numbering: ["1."]}
    - {clause: 別表自社25 東京, starts: 別表自社25(東京エリア), numbering: ["1."]}
    - {clause: 別表自社25 中部, starts: 別表自社25(中部エリア), numbering: ["1."]}
    - {clause: 別表自社25 北陸, starts: 別表自社25(北陸エリア), numbering: ["1."]}
    - {clause: 別表自社25 関西, starts: 別表自社25(関西エリア), numbering: ["1."]}
    - {clause: 別表自社25 中国, starts: 別表自社25(中国エリア), numbering: ["1."]}
    - {clause: 別表自社25 四国, starts: 別表自社25(四国エリア), numbering: ["1."]}
    - {clause: 別表自社25 九州, starts: 別表自社25(九州エリア), numbering: ["1."]}
    - {clause: 附則26, starts: 附則26}
    - {clause: 別表26 東北, starts: 別表26(東北エリア), numbering: ["1."]}
    - {clause: 別表26 東京, starts: 別表26(東京エリア), numbering: ["1."]}
    - {clause: 別表26 北陸, starts: 別表26(北陸エリア), numbering: ["1."]}
  misread:
    □: ロ
    二: ニ
    へ: ヘ
    "- 実量制": ロ 実量制
    "- 上記イにおいて": ロ 上記イにおいて
  waivers:
    - clause: 3(8)
      figure: 5月3日
      ja: 振替休日を見分けるための日付で、祝日法による
      en: A date that tells substitute holidays apart, from the holidays act
    - clause: 3(8)
      figure: 5月5日
      ja: 振替休日を見分けるための日付で、祝日法による
      en: A date that tells substitute holidays apart, from the holidays act
    - clause: 3(8)
      figure: 5月6日
      ja: 振替休日を見分けるための日付で、祝日法による
      en: A date that tells substitute holidays apart, from the holidays act
    - clause: 10(3)
      figure: 2 months
      ja: 「1月」とみなせない長さの期間を拒むための値で、約款の数値ではない
      en: The length at which a period is refused as one month; no figure of the tariff
    - clause: 14(3)
      figure: 0.01
      ja: 4(4)の1銭
      en: The sen of 4(4)
    - clause: 附則22〜26(1)ハ
      figure: 11 months
      ja: 算定期間を探す範囲で、約款の数値ではない
      en: How far back a window is sought; no figure of the tariff
    - clause: 別表22〜26
      figure: 10%
      ja: 単価に含まれる消費税の注記。税率は消費税法による
      en: A note of the tax that the prices include, whose rate the tax act sets
    - clause: 別表自社25
      figure: 10%
      ja: 単価に含まれる消費税の注記。税率は消費税法による
      en: A note of the tax that the prices include, whose rate the tax act sets
    - clause: 約款外
      ja: 国の支援による値引きで、約款に定めはない
      en: The state's subsidy, for which the terms have no provision
