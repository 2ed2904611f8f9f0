title:
  ja: 北海道胆振東部地震に伴うインバランス料金の特別措置
  en: Special imbalance prices after the 2018 Hokkaido earthquake
document:
  ja: 託送供給等約款以外の供給条件の認可について（電力・ガス取引監視等委員会 資料3、2018年11月20日付の各社の申請書）
  en: The operators' applications of 2018-11-20 for special supply conditions, as put to the Electricity and Gas Market Surveillance Commission
extends: wheeling-rate-ordinance
in_force_from: 2018-09-06
in_force_to: 2018-09-26
result: imbalance_charge
money_in: 円
heading: {ja: "{area} · {period}", en: "{area} · {period}"}
