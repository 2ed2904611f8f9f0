id: imbalance-rules
extends: ../2017-10-01
in_force_from: 2019-04-01
