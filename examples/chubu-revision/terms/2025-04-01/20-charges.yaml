# More of the charge goes on the contract and less on the energy, so steady users gain and peaky ones lose.
replaces:
  lighting_standard_energy_rate:
    value: 8円20銭/kWh

  high_standard_basic_rate:
    value: 520円/kW

  high_standard_energy_rate:
    value: 2円55銭/kWh

  high_tou_basic_rate:
    value: 520円/kW

  high_tou_daytime_rate:
    value: 2円80銭/kWh

  high_tou_night_rate:
    value: 2円25銭/kWh

  exact_service_charge:
    value: >-
      flat_charge + basic_charge - power_factor_discount + energy_charge
      - peak_shift_discount + peak_shift_clawback - disaster_discount
