id: imbalance-rules
extends: ../2020-06-01
in_force_from: 2020-07-01
