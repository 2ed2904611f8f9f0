id: imbalance-rules
extends: ../2020-07-01
in_force_from: 2020-09-07
