id: imbalance-rules
title: {ja: インバランス料金（算定規則第27条）, en: Imbalance price (Article 27)}
document:
  ja: 一般送配電事業託送供給等約款料金算定規則（平成28年経済産業省令第22号）
  en: METI Ordinance No. 22 of 2016, on calculating the rates of transmission operators' wheeling terms
in_force_from: 2017-04-01
picked_by: period
result: price
source:
  covers: [27]
