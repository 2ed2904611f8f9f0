article: {clause: 37, ja: 保証金, en: Deposit}

results:
  - deposit_limit
  - deposit_balance
  - deposit_top_up

no_calculation:
  - clause: 37(1)ハ
    ja: 預かり期間は、2年以内で当社が決める
    en: The company sets the holding time, at most two years
  - clause: 37(2)ロ
    ja: 預かり期間は、2年以内で当社が決める
    en: The company sets the holding time, at most two years
  - clause: 37(3)ロ
    ja: 預かり期間は、2年以内で当社が決める
    en: The company sets the holding time, at most two years

facts:
  expected_monthly_charge:
    clause: 37(1)イ
    label: {ja: 予想月額料金, en: Expected monthly charge}
    about: {ja: 当社からの支払いが上回るときは負の値。, en: Negative if the party expects to be paid.}
    unit: 円

  deposit_required:
    clause: 37(1)イ
    label: {ja: 当社が求める保証金, en: Deposit required}
    unit: 円
    default: deposit_limit
    min: 0円
    max: deposit_limit
    because: {ja: 上限は予想月額料金の3月分です, en: The limit is three months of the expected charge}

  deposit_held:
    clause: 37(1)ニ
    label: {ja: 預かっている保証金, en: Deposit held}
    unit: 円
    default: 0円
    min: 0円

  arrears:
    clause: 37(1)ニ
    label: {ja: 保証金を充当する未払額, en: Arrears met from the deposit}
    unit: 円
    default: 0円
    min: 0円

rules:
  deposit_limit:
    clause: 37
    label: {ja: 保証金の上限, en: Limit of the deposit}
    applies: expected_monthly_charge >= 0円
    by: paying_party
    cases:
      contractor:
        clause: 37(1)イ
        value: expected_monthly_charge * 3
      generator:
        clause: 37(2)イ
        value: expected_monthly_charge * 3
      aggregator:
        clause: 37(3)イ
        value: expected_monthly_charge * 3

  deposit_balance:
    clause: 37(1)ニ
    label: {ja: 充当後の残額, en: Deposit left after the arrears}
    about:
      ja: 37(2)ハと(3)ハも同じ。
      en: Items 37(2)ハ and (3)ハ say the same.
    value: max(0円, deposit_held - arrears)

  deposit_top_up:
    clause: 37(1)ニ
    label: {ja: あらためて預ける保証金, en: Deposit to be topped up}
    value: max(0円, deposit_required - deposit_balance)
