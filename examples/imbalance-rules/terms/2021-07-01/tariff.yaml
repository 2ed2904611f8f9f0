id: imbalance-rules
extends: ../2021-04-01
in_force_from: 2021-07-01
in_force_to: 2022-03-31
