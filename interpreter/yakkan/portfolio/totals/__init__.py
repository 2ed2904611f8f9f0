"""Totals by group: what `--by` and `--keep` name, each bill's key, and the sums. `keys` needs no pyarrow."""
