title: {ja: 託送供給等約款料金の算定に関する省令, en: Wheeling rate-making ordinance}
document:
  ja: 電気事業法等の一部を改正する法律附則第九条第一項の規定に基づき一般電気事業者が定める託送供給等約款で設定する託送供給等約款料金の算定に関する省令（平成27年経済産業省令第57号）
  en: METI Ordinance No. 57 of 2015, on calculating the rates of wheeling terms
in_force_from: 2015-07-15
result: allocated_cost
money_in: 千円
heading:
  ja: 原価算定期間 {cost_period} · どの需要種別にも配分されない額 {unallocated_to_show} · {area} · {period}
  en: Cost period {cost_period} · left unallocated {unallocated_to_show} · {area} · {period}
uses: [jepx]
