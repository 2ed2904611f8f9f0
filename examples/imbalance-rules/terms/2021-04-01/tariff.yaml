id: imbalance-rules
extends: ../2020-09-07
in_force_from: 2021-04-01
