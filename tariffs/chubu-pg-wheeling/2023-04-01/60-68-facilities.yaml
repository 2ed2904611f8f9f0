article: {clause: 60〜68, ja: 受電方法、供給方法と工事, en: Facilities and who builds them}

no_calculation:
  - clause: 60
    ja: 受電地点、供給地点および施設。設備の分界
    en: Points and facilities. Where each party's facilities end
  - clause: 61
    ja: 架空引込線。誰が施設するかの定め
    en: Overhead service lines. Who builds them
  - clause: 62
    ja: 地中引込線。誰が施設するかの定め。費用は70と74で算定する
    en: Underground service lines. Who builds them; they are charged under 70 and 74
  - clause: 63
    ja: 接続引込線等。誰が施設するかの定め
    en: Branch and shared service lines. Who builds them
  - clause: 64
    ja: 中高層集合住宅等における受電方法および供給方法。供給の方法
    en: Blocks of flats. The method of supply
  - clause: 65
    ja: 引込線の接続。実費をそのまま申し受ける
    en: Connecting a service line. The actual cost is passed on
  - clause: 66
    ja: 計量器等の取付け。実費をそのまま申し受ける
    en: Fitting meters. The actual cost is passed on
  - clause: 67
    ja: 専用供給設備。dedicated の行の範囲を定める
    en: Dedicated facilities. Defines what the dedicated rows hold
  - clause: 68
    ja: 電流制限器の取付け。実費をそのまま申し受ける
    en: Fitting current limiters. The actual cost is passed on
