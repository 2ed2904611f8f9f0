article: {clause: 20(3), ja: 各サービスの原則の適用範囲, en: The sizes that each service is for as a rule}

facts:
  companion_contract_power:
    clause: 20(3)イ(ロ)a(b)
    label: {ja: あわせて契約する電灯または動力, en: Lighting or power contracted at the same site}
    about: {ja: 10 A と 1 kVA は 1 kW として書く。, en: Count 10 A or 1 kVA as 1 kW.}
    unit: kW
    default: 0 kW
    routine: true
    min: 0 kW

rules:
  contract_size:
    clause: 20(3)イ(ロ)a(b)
    label: {ja: キロワットに換算した契約の大きさ, en: Size of the contract in kW}
    cases:
      - when: is_sized_by_power
        value: total_contract_power
      - when: sizing_basis == current
        value: current_on_day * 1 kW / 10 A
      - value: capacity_on_day * 1 kW / 1 kVA

  is_usual_size:
    clause: 20(3)
    label: {ja: 原則の適用範囲にある, en: The size is within the usual limits}
    cases:
      - when: service_plan == flat
        value: true
      - by: service_family
        cases:
          lighting:
            - when: is_temporary_service
              clause: 21(3)イ(ロ)a(a)
              value: contract_size < 50 kVA * 1 kW / 1 kVA
            - clause: 20(3)イ(ロ)a
              value: contract_size + companion_contract_power < 50 kW
          power:
            - when: is_temporary_service
              clause: 21(3)イ(ニ)a
              value: 5 kW < contract_size < 50 kW
            - clause: 20(3)イ(ホ)a
              value: contract_size + companion_contract_power < 50 kW
          high:
            - when: is_temporary_service
              clause: 21(3)ロ(イ)
              value: 50 kW <= contract_size < 2,000 kW
            - clause: 20(3)ロ(イ)a
              value: 50 kW <= contract_size < 2,000 kW
          extra_high:
            - when: is_temporary_service
              clause: 21(3)ハ(イ)
              value: contract_size >= 2,000 kW
            - clause: 20(3)ハ(イ)a
              value: contract_size >= 2,000 kW

  in_usual_range:
    clause: 20(3)
    label: {ja: 末日の契約が原則の適用範囲にある, en: The last day's size is within the usual limits}
    reading: usual_limits_do_not_refuse
    value: parts[last(period)].is_usual_size

readings:
  usual_limits_do_not_refuse:
    clause: 20(3)
    used: {ja: 「原則として」の範囲を外れても料金は計算する, en: A size outside the limits set as a rule is still billed}
    why: {ja: 範囲外でも適用されることがある, en: The company may go outside them}
    other: {ja: 範囲外は計算しない, en: It is refused}
    unwritten:
      ja: 別の解釈は計算するかどうかを変えるだけで、比べる金額がない
      en: The other meaning only decides whether a point is billed, so it has no amount to compare

results: [in_usual_range]
