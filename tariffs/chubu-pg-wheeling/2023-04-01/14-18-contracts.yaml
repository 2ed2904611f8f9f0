article: {clause: 14〜18, ja: 場所、契約の単位とサービス, en: "Sites, contracts and services"}

no_calculation:
  - clause: 14
    ja: 発電場所および需要場所。何を1つの場所とするかの判断
    en: Generating and demand sites. What counts as one site
  - clause: 15
    ja: 契約および託送供給等の単位。契約とグループの組み方
    en: Units of contract and supply. How contracts and groups are formed
  - clause: 16
    ja: 承諾の限界。申込みを断る裁量
    en: Limits of acceptance. Discretion to decline an application
  - clause: 17
    ja: 契約書の作成。書面の作成
    en: Written contract. Paperwork
  - clause: 18
    ja: サービス。組み合わせて使うサービスの列挙
    en: Services. Which services go together
