article: {clause: 様式2, ja: その他の様式, en: The other forms}

# The shared capacity of 様式3-3※1 is taken off by `valid_capacity` in chapter 7.

no_calculation:
  - {clause: 様式2, ja: 応札者の概要の記入用紙, en: A blank form about the bidder}
  - {clause: 様式3-1, ja: 火力発電機の仕様の記入例, en: Sample entries for a thermal unit}
  - {clause: 様式3-2, ja: 水力発電機の仕様の記入例, en: Sample entries for a hydro unit}
  - {clause: 様式3-3, ja: ※1 のほかは DR の仕様の記入用紙, en: A blank form for demand response apart from its ※1}
  - {clause: 様式6, ja: 運転実績の記入用紙, en: A blank form for the track record}
  - {clause: 様式7, ja: 運用条件の記入用紙, en: A blank form for operating conditions}
