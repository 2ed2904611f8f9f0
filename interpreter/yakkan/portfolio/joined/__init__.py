"""A joined table: the rows of one table or list fact for many bills, each row with its bill's id.

`layouts` works out how a file holds the fact, and `sorting` sorts its rows by bill. `alone` defines what the rows mean:
it hands one bill's rows to the reader of a case's own files. `columns` is a quicker way to the same values, for many
bills at once. It marks as doubtful each bill that it cannot vouch for, and that bill is then read alone.
`named` makes such a table of the files that rows name in their cells.
"""
