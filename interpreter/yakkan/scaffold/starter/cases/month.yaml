#en yakkan bill prints this case's bill. With expect it is a test too: work the values out from the document.
#ja yakkan bill でこのケースの計算書を表示できます。expect を書くとテストにもなります。期待値は原文から計算します。
#en title: Energy above 300 kWh bears the higher rate
#ja title: 300 kWh を超える分には高いほうの単価を適用する
tariff: ..
facts:
  period: {from: $first, to: $last}
  contract_power: 10
  energy: 421
expect:
  basic_charge: 11000    # 10 × 1,100
  energy_charge: 7534.5  # 300 × 17.25 + 121 × 19.50
  bill: 18534
