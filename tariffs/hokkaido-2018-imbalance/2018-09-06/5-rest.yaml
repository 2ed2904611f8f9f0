article: {clause: 別紙3, ja: その他, en: The rest of the document}

no_calculation:
  - clause: 1
    ja: 資料の本文。背景の説明
    en: Cover note, the background
  - clause: 2
    ja: 資料の本文。別紙の二つの措置の要約
    en: Cover note, a summary of the two measures in the annexes
  - clause: 3
    ja: 資料の本文と回答案。認可に異存がないこと
    en: Cover note and draft reply, which raise no objection
  - clause: 参考1
    ja: 小委員会の資料の抜粋
    en: An extract from the subcommittee's paper
  - clause: 参考2
    ja: 根拠となる法律と審査基準
    en: The law and the criteria for approval
  - clause: 別紙3
    ja: ほかの事項は約款による。申請書の様式と理由書にも計算はない
    en: All else follows the terms; the forms and statements of reasons compute nothing
