# How to read a copy of the document, for --source.
source:
  numbering: [1, (1), イ, (イ), a, (a), i]
  parts:
    - {starts: 1 適用}
    - {clause: 附則, starts: 附則}
    - {clause: 別表, starts: 別表, ends: 託送供給等約款(別冊)}
    - {clause: 別冊1, starts: 別冊1 系統連系技術要件(低圧), numbering: []}
    - {clause: 別冊2, starts: 別冊2 系統連系技術要件(高圧), numbering: []}
    - {clause: 別冊3, starts: 別冊3 系統連系技術要件(特別高圧), numbering: []}
    - {clause: 別冊4, starts: 別冊4 標準設計基準, numbering: []}
    - {clause: 様式, starts: 様式第1(…, numbering: []}
  misread:
    (p): (ロ)
    (二): (ニ)
    へ: ヘ
    (h): (ヘ)
    (ハ): (ヘ)
    (フ): (チ)
    (ス): (ヌ)
    (7): (ヲ)
    (下): (ロ)
    キロワットアンペア: キロボルトアンペア
  waivers:
    - clause: 13(3)
      figure: 10,000 V
      ja: 附則3の電圧。入力できる電圧の下限に使う
      en: From 附則3; the least extra-high voltage that may be given
    - clause: 20(2)
      figure: 0.5 kW
      ja: 6(3)の数値
      en: From 6(3)
    - clause: 20(2)イ(ニ)
      figure: 2
      ja: 暦による。2月29日の1年後を求める
      en: From the calendar, to find a year after 29 February
    - clause: 20(2)イ(ニ)
      figure: 29
      ja: 暦による。2月29日の1年後を求める
      en: From the calendar, to find a year after 29 February
    - clause: 21(2)イ(ロ)a(a)
      figure: 4
      ja: 原文の2台と2台の合計
      en: The sum of the two machines and two more that it prints
    - clause: 21(4)ハ
      figure: 2
      ja: 準用する20の半額
      en: The half charge of Article 20, which it applies
    - clause: 50
      figure: 2
      ja: 利用しない場合の半額（20）
      en: The half charge of Article 20 for a month of no use
    - clause: 54(2)
      figure: 60 days
      ja: 営業日を探す範囲で、約款の数値ではない
      en: How far back business days are sought; no figure of the tariff
    - clause: 76(5)
      figure: 100 m
      ja: 準用する73(2)イの単価の単位
      en: The length that the rates of 73(2)イ are for
    - clause: 76(6)ロ
      figure: 100 m
      ja: 準用する73(2)イの単価の単位
      en: The length that the rates of 73(2)イ are for
    - clause: 附則10
      figure: 2
      ja: 準用する20の半額
      en: The half charge of Article 20, which it applies
