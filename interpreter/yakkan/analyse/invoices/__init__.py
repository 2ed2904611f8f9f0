"""The check of one month's invoice against one bill.

`names` finds what a row's `wording` may stand for among the bill's `pieces` and rules. `matching` settles on one
target for each row, `checks` compares the figures, and `totals` adds the invoice up.
"""
