#en A file may hold several cases, parted by ---. A title states the rule, so that a failure says what broke.
#ja --- で区切ると、1つのファイルに複数のケースを書けます。title には、確かめる内容を文で書きます。
#en title: A month of no use bears half the basic charge
#ja title: まったく使用しない月の基本料金は半額になる
tariff: ..
facts:
  period: {from: $first, to: $last}
  contract_power: 10
  energy: 0
expect:
  bill: 5500
---
#en title: A contract of no power is refused
#ja title: 契約電力が 0 のケースは受け付けない
tariff: ..
facts:
  period: {from: $first, to: $last}
  contract_power: 0
  energy: 421
refused: contract_power
