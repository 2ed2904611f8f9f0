id: imbalance-rules
extends: ../2017-04-01
in_force_from: 2017-10-01
