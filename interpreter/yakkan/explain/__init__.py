"""A calculation and its bill, with the ledger and the derivation that explain it.

`bill`, `ledger` and `trace` hold the results, which are frozen data. They are made by `flow` and `tracer`, which walk the
records of an evaluation, and `query` is the link between the two.
"""
