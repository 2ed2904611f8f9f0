article: {clause: 8, ja: 契約条件, en: Terms of the contract}

# A fact's `require` is tested when the fact is read, and one month's bill reads only some of a contract's facts.
# `contract_price` and `period` both require `has_valid_terms`, which reads the others that the case gives. So a value
# out of range is refused by name, whichever month and charge are asked for.

rules:
  has_valid_terms:
    clause: 8
    label: {ja: 契約の諸元が範囲内, en: The contract's facts are within their ranges}
    value: has_valid_capacity and has_valid_baseline and has_valid_activations and has_valid_outages

  has_valid_capacity:
    clause: 8
    label: {ja: 契約電力、期間、時間、回数が範囲内, en: "The power, months, hours and limit are within their ranges"}
    value: >-
      (not given(contract_power) or contract_power > 0 kW)
      and (not given(first_month) or first_month <= last_month)
      and (not given(contract_duration) or contract_duration > 0 h)
      and (not given(contract_activation_limit) or contract_activation_limit >= fewest_activations)
      and (not (given(contract_available_from) or given(contract_available_to)) or contract_available_from < contract_available_to)

  has_valid_baseline:
    clause: 8
    label: {ja: 損失率と当日調整の時間帯が範囲内, en: The loss rate and the adjustment window are within their ranges}
    value: >-
      (not given(loss_rate) or loss_rate < 100%)
      and (not given(adjustment_to) or adjustment_to >= 0 h)
      and (not (given(adjustment_from) and given(adjustment_to)) or adjustment_from > adjustment_to)

  has_valid_activations:
    clause: 8
    label: {ja: 発動指令が範囲内, en: The activations are within their ranges}
    value: all(start in activation_span and (not given(partial_power) or partial_power >= 0 kW) for activations)

  has_valid_outages:
    clause: 8
    label: {ja: 停止日が範囲内, en: The outages are within their ranges}
    value: all(date in contract_period and (not given(partial_power) or partial_power >= 0 kW) for outages)
