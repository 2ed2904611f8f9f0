# Basic rates go up and energy rates go down, so steady users gain and peaky ones lose.
replaces:
  lighting_standard_demand_rate:
    value: 236円50銭/kW

  lighting_standard_capacity_rate:
    value: 176円/kVA

  lighting_standard_basic_at_5a:
    value: 88円

  lighting_standard_basic_at_15a:
    value: 264円

  lighting_standard_energy_rate:
    value: 8円05銭/kWh

  lighting_tou_demand_rate:
    value: 236円50銭/kW

  lighting_tou_capacity_rate:
    value: 176円/kVA

  lighting_tou_basic_at_5a:
    value: 88円

  lighting_tou_basic_at_15a:
    value: 264円

  lighting_tou_daytime_rate:
    value: 8円62銭/kWh

  lighting_tou_night_rate:
    value: 7円30銭/kWh

  power_standard_demand_rate:
    value: 627円/kW

  power_standard_breaker_rate:
    value: 473円/kW

  power_standard_energy_rate:
    value: 6円20銭/kWh

  high_standard_basic_rate:
    value: 539円/kW

  high_standard_energy_rate:
    value: 2円56銭/kWh

  high_tou_basic_rate:
    value: 539円/kW

  high_tou_daytime_rate:
    value: 2円84銭/kWh

  high_tou_night_rate:
    value: 2円25銭/kWh

  extra_high_standard_basic_rate:
    value: 396円/kW

  extra_high_standard_energy_rate:
    value: 1円22銭/kWh

  extra_high_tou_basic_rate:
    value: 396円/kW

  extra_high_tou_daytime_rate:
    value: 1円33銭/kWh

  extra_high_tou_night_rate:
    value: 1円10銭/kWh
