article: {clause: "1", ja: 適用と契約の変更, en: Scope and changes to the terms}

no_calculation:
  - clause: "1"
    ja: 約款の及ぶ範囲。個別の契約に別の定めがあればそちらが優先する
    en: Who the terms cover; a customer's own contract prevails over them
  - clause: "2"
    ja: 約款を改めるときの手続
    en: How the terms are changed
