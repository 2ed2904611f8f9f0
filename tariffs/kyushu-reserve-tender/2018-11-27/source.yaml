# How to read a copy of the document, for --source. Much of it is tables and unnumbered headings, each named here.
source:
  numbering: [(1), イ, (イ)]
  parts:
    - {clause: 1, starts: 第1章 はじめに}
    - {clause: 2, starts: 第2章 注意事項}
    - {clause: 2 守秘義務, starts: ■守秘義務}
    - {clause: 2 問合せ先, starts: ■問合せ先}
    - {clause: 3, starts: 第3章 用語の定義}
    - {clause: 3, starts: OP運転}
    - {clause: 3 電源分類・契約関連, starts: 電源分類・契約関連}
    - {clause: 3 契約・料金関連, starts: 契約・料金関連}
    - {clause: 3 契約電源等, starts: 契約電源等}
    - {clause: 3 契約・料金関連, starts: 発電等出力増}
    - {clause: 3 契約電力, starts: 電源…調整力契約電力}
    - {clause: 3 厳気象対応準備時間, starts: 厳気象対応準備時間}
    - {clause: 3 提供可能時間, starts: 電源…調整力提供可能時間}
    - {clause: 3 運転継続時間, starts: 運転継続時間}
    - {clause: 3 運転継続可能時間, starts: 運転継続可能時間}
    - {clause: 3 契約・料金関連, starts: 計画停止日数…}
    - {clause: 3 需給・発電機関連, starts: 需給・発電機関連}
    - {clause: 3 厳気象発生月, starts: 厳気象発生月}
    - {clause: 3 夏期, starts: 夏期}
    - {clause: 3 冬期, starts: 冬期}
    - {clause: 3 平日時間, starts: 平日時間}
    - {clause: 3 需給・発電機関連, starts: 需給ひっ迫}
    - {clause: 4, starts: 第4章 募集スケジュール}
    - {clause: 5, starts: 第5章 募集概要}
    - {clause: 5 募集容量, starts: 募集容量}
    - {clause: 5 提供期間, starts: 電源…調整力提供期間}
    - {clause: 5 対象電源等, starts: 対象電源等}
    - {clause: 5 入札単位, starts: 入札単位}
    - {clause: 5 最低入札量, starts: 最低入札量}
    - {clause: 5 上限価格, starts: 上限価格の設定}
    - {clause: 5 設備要件, starts: 設備要件, numbering: []}
    - {clause: 5 運用要件, starts: 運用要件}
    - {clause: 5 運用要件 計画等の提出, starts: 計画等の提出}
    - {clause: 5 運用要件 ゲートクローズ前の指令, starts: ゲートクローズ(GC)前の指令}
    - {clause: 5 運用要件 系統事故時の計画変更, starts: 系統事故時の計画変更}
    - {clause: 5 運用要件 トラブル対応, starts: トラブル対応}
    - {clause: 5 運用要件, starts: 電源…調整発動可能回数}
    - {clause: 5 目的外活用の禁止, starts: 目的外活用の禁止}
    - {clause: 5 その他, starts: その他}
    - {clause: 6, starts: 第6章 応札方法, numbering: [1, ア, (1)]}
    - {clause: 6.3※, starts: ※入札書および添付書類…}
    - {clause: 6.4, starts: 4 その他}
    - {clause: 様式1, starts: (1) 入札書 (様式1), numbering: [1]}
    - {clause: 様式1, starts: ※1…, numbering: [※1]}
    - {clause: 様式2, starts: (2) 応札者の概要 (様式2), numbering: []}
    - {clause: 様式3-1, starts: (3) 電源等の仕様 (様式3-1), numbering: []}
    - {clause: 様式3-2, starts: (3) 電源等の仕様 (様式3-2), numbering: []}
    - {clause: 様式3-3, starts: (3) 電源等の仕様 (様式3-3), numbering: [※1]}
    - {clause: 様式6, starts: (4) 電源等の運転実績について (様式6), numbering: []}
    - {clause: 様式7, starts: (5) 運用条件に関わる事項 (様式7), numbering: []}
    - {clause: 7, starts: 第7章 評価および落札者決定の方法}
    - {clause: 7 S1, starts: "[ステップ1]…", numbering: [※1]}
    - {clause: 7 S2, starts: "[ステップ2]…"}
    - {clause: 7 S3, starts: "[ステップ3]…"}
    - {clause: 7 S4, starts: "[ステップ4]…"}
    - {clause: 7 S5, starts: "[ステップ5]…"}
    - {clause: 7 S6, starts: "[ステップ6]…"}
    - {clause: 8, starts: 第8章 契約条件}
    - {clause: 8(3)※, starts: ※(2)(3)…}
    - {clause: 8(4), starts: (4) 計量器}
    - {clause: 8(5), starts: (5) 契約解除}
    - {clause: 8(6), starts: (6) アグリゲーターの要件}
    - {clause: 8(7), starts: (7) 目的外利用の禁止}
    - {clause: 8(8), starts: (8) 運用要件}
    - {clause: 8(9), starts: (9) 停止計画}
    - {clause: 8(10), starts: (10) 停止日数}
    - {clause: 8(11), starts: (11) ペナルティ, numbering: [イ, ※1]}
    - {clause: 8(11) 停止, starts: ・停止割戻料金}
    - {clause: 8(11) 停止 ロ※, starts: ※ただし…}
    - {clause: 8(11)ハ, starts: ハ 上記…}
    - {clause: 9, starts: 第9章 その他, numbering: ["1.", (1), イ]}
  misread:
    二: ニ
  waivers:
    - clause: 7本文
      figure: 3 months
      ja: 営業日を探す範囲で、要綱の数値ではない
      en: How far ahead business days are sought; no figure of the terms
    - clause: 9.1(1)ロ
      figure: 3
      ja: 別の解釈でだけ用いる平日以外の参照日数で、要綱の数値ではない
      en: The days off that another meaning compares; no figure of the terms
