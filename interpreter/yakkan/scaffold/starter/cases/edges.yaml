#en A file may hold several cases, parted by ---. A title states the rule, so that a failure says what broke.
#ja --- で区切ると、1つのファイルに複数のケースを書けます。title には、確かめる内容を文で書きます。
title: $idle_title
tariff: ..
facts:
  period: {from: $first, to: $last}
  contract_power: 10
  energy: 0
expect:
  bill: 5500
---
title: $refused_title
tariff: ..
facts:
  period: {from: $first, to: $last}
  contract_power: 0
  energy: 421
refused: contract_power
