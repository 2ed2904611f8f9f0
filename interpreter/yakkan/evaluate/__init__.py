"""The evaluator, which calculates the values of a checked tariff for some cases. It reads no file and prints nothing.

It works on columns: each node of a plan is evaluated once for many rows, and one bill is the case of one row. Four
classes make it up, and are best read in this order:

- `evaluation.Evaluation` is the entry point, for one program and one column of cases.
- `context.Context` holds the values of the definitions. It evaluates each one when it is first read.
- `rowset.RowSet` is the rows on which a node is evaluated. It calls the node's function in `handlers.HANDLERS`.
- `values.columns.column.Column` is what a handler returns: a value for each row, or a fault code in its place.

A row that has no value does not raise an exception, so it stops no other row. `reasons.Reasons` keeps what each code
means, and `messages` words a fault only if it is reported.
"""
