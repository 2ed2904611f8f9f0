extends: ../fuel_adjustment
replaces:
  fuel_price_cap:
    value: 66,300円/kl
