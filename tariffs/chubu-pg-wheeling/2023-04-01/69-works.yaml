article: {clause: 69, ja: 工事費の負担方法, en: Who bears the cost of works}

no_calculation:
  - clause: 69
    ja: (4)ホの端数処理のほかは、適用する条の振り分けと用語の定義
    en: All but the rounding of (4)ホ says which article applies and defines terms

readings:
  route_length_rounded:
    clause: 69(4)ホ
    used:
      ja: こう長は区間ごとに 1 m に丸め、低圧と高圧では換算後の合計も丸めるが、超過こう長は丸めない
      en: Each section is rounded to 1 m, and below extra-high voltage so is a route's counted total, but not the excess
    why:
      ja: 単位が定められているのは工事こう長だけである。60%、20%の換算と共用部分のあん分は、どの目的の区間にも及ぶ。
      en: Only the length of the works has a unit. The 60%, the 20% and the sharing apply to sections of every purpose.
    other:
      ja: 超過こう長も 1 m に丸める
      en: The excess length is rounded too

choices:
  line_routes:
    overhead: {ja: 架空, en: Overhead}
    underground: {ja: 地中, en: Underground}
  line_purposes:
    standard: {ja: 標準設計, en: Standard design}
    requested: {ja: 希望による設計（低圧）, en: Design asked for (low voltage)}
    reserve: {ja: 予備供給設備, en: Reserve line}
    dedicated: {ja: 専用供給設備（特別高圧）, en: Dedicated line (extra-high voltage)}
  works_purposes:
    standard: {ja: 標準設計, en: Standard design}
    requested: {ja: 希望による設計の全体, en: The whole design asked for instead}
    dedicated: {ja: 専用供給設備, en: Dedicated facilities}
    reserve: {ja: 予備供給設備, en: Reserve facilities}
    change: {ja: 供給設備の変更, en: Alteration}
    upstream: {ja: 受電側接続設備以外の供給設備, en: Upstream facilities of a generator}
    meter: {ja: 受電用計量器等, en: A generator's meter}

facts:
  line_sections:
    clause: 69(4)ホ
    label: {ja: 供給側接続設備の区間, en: Sections of the line}
    headers: [工事区間]
    key: section
    default: []
    columns:
      section:
        label: {ja: 区間, en: Section}
        headers: [区間名]
        type: text
      route:
        clause: 73(1)イ
        label: {ja: 架空または地中, en: Route}
        headers: [架空・地中, 施設方法]
        type: line_routes
      length:
        label: {ja: こう長, en: Length}
        headers: [亘長, 長さ, 距離, 工事こう長]
        unit: m
        min: 0 m
      work:
        clause: 73(1)イ
        label: {ja: 工事の種類, en: Work}
        headers: [工事種別, 種類]
        choices:
          new: {ja: 新設, en: New line}
          restring: {ja: 張替え, en: Restrung, words: [張替, 張り替え]}
          added: {ja: 添架, en: Added to existing supports}
        default: new
        routine: true
      shared_by:
        clause: 73(1)ロ(ロ)
        label: {ja: 共用する供給地点の数（低圧と高圧）, en: Points that share it (low and high voltage)}
        headers: [共用地点数, 共用数]
        type: number
        default: 1
        routine: true
        min: 1
        because: {ja: 供給地点の数は 1 以上です, en: At least one point uses a section}
      purpose:
        clause: 69(2)
        label: {ja: 目的, en: Purpose}
        headers: [用途]
        type: line_purposes
        default: standard
        routine: true
        usual:
          require: purpose != dedicated or given(existing) or not has_works(dedicated) or not is_recent_line
          because:
            ja: "{section} は76(5)の既設の設備として、works の専用供給設備の工事費に加えて算定します。二重に計上しないよう、existing に true か false を書きます"
            en: >-
              {section} is priced as an existing line under 76(5), on top of the dedicated costs in works. So that it is
              not charged twice, give existing as true or false
      existing:
        clause: 76(5)
        label: {ja: 使用開始後3年以内の既設の設備（専用供給設備）, en: "In service already, for up to three years (a dedicated line)"}
        headers: [既設, 既設設備]
        about:
          ja: 新設の専用供給設備は false とし、その工事費を works に書く。
          en: For a new dedicated line give false, and list its cost in works.
        type: yes_no

  works:
    clause: 69
    label: {ja: 工事費の内訳, en: Cost items of the works}
    headers: [工事費, 工事費内訳]
    about:
      ja: 単位当たりの金額による工事費（70(5)ヘ、76(7)）は、金額にして入力する。
      en: Costs by the company's unit prices, 70(5)ヘ and 76(7), are entered as amounts.
    key: item
    default: []
    columns:
      item:
        label: {ja: 項目, en: Item}
        headers: [品名, 名称, 工事名]
        type: text
      amount:
        label: {ja: 金額, en: Amount}
        headers: [費用, 工事費]
        unit: 円
        min: 0円
        because: {ja: 金額は残存価額も正の値で書きます, en: "Amounts are positive, salvage too"}
      purpose:
        label: {ja: 目的, en: Purpose}
        headers: [用途]
        type: works_purposes
      kind:
        clause: 70(5)イ
        label: {ja: 費目, en: Kind of cost}
        headers: [科目, 費用区分]
        choices:
          material: {ja: 材料費, en: Material}
          labour: {ja: 工費, en: Labour, words: [労務費, 工賃]}
          overheads: {ja: 諸掛り, en: Overheads, words: [諸掛, 諸経費]}
          removal: {ja: 撤去の諸工費, en: Removal, words: [撤去費]}
          salvage: {ja: 撤去後の残存価額, en: Salvage, words: [残存価額]}
          easement: {ja: 地役権の対価, en: Easement}
          line_compensation: {ja: 線下補償費, en: Compensation under the line}
          land: {ja: 土地費, en: Land}
          registration: {ja: 地役権の登記費用, en: Registering an easement}
          tower: {ja: 既設の鉄塔, en: Existing towers}
          duct: {ja: 既設の管路等, en: Existing ducts}
      used:
        clause: 70(5)ハ
        label: {ja: 使用回線数または使用孔数, en: Circuits or bores used}
        headers: [使用回線数, 使用孔数]
        type: number
        min: 0
        max: built
        because: {ja: 使用数は 0 から施設数までです, en: No more can be used than were built}
      built:
        clause: 70(5)ハ
        label: {ja: 施設回線数または施設孔数, en: Circuits or bores built}
        headers: [施設回線数, 施設孔数]
        type: number
        above: 0
      spare:
        clause: 70(5)ハ(ロ)
        label: {ja: 予備孔数, en: Spare bores}
        headers: [予備孔]
        type: number
        min: 0
        below: built
        because: {ja: 予備孔数は施設孔数より少ない値です, en: There are fewer spare bores than bores built}
      total_power:
        clause: 70(6)ロ
        label: {ja: 共用する全員の契約受電電力, en: Receiving power of all who share it}
        headers: [契約受電電力の合計, 合計契約受電電力]
        unit: kW
        above: 0 kW
      cable_or_equipment:
        clause: 74(1)ロ(ロ)
        label: {ja: ケーブル、変圧器、開閉器等, en: Cable or equipment}
        headers: [ケーブル・機器]
        type: yes_no
        default: false
        routine: true

  added_power:
    clause: 69
    label: {ja: 新増加契約電力または新増加契約受電電力, en: Contract power or receiving power added}
    unit: kW
    min: 0 kW

  special_zone:
    clause: 76(8)
    label: {ja: 特例区域等, en: In a special zone}
    about:
      ja: 受電地点については70(7)。
      en: For a receiving point, 70(7).
    type: yes_no
    default: false
    routine: true

rules:
  section_length:
    clause: 69(4)ホ
    label: {ja: 区間の工事こう長, en: Length of the section}
    each: line_sections
    reading: route_length_rounded
    value: round(length, 1 m)

  billed_added_power:
    clause: 6(3)
    label: {ja: 端数処理後の新増加契約電力, en: Added power in whole kW}
    value: whole_kw(added_power)

  has_works:
    clause: 69
    label: {ja: その目的の工事費がある, en: There are cost items for the purpose}
    takes: {wanted: works_purposes}
    value: count(works where purpose == wanted) > 0

  has_sections:
    clause: 69
    label: {ja: その目的の区間がある, en: There are sections for the purpose}
    takes: {wanted: line_purposes}
    value: count(line_sections where purpose == wanted) > 0
