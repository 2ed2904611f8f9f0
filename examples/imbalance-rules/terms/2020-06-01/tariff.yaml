id: imbalance-rules
extends: ../2019-04-01
in_force_from: 2020-06-01
