"""The view of each kind of result: a function that gives the `Document` which every writer draws."""
