"""The workbooks that people fill in: the form of a case, and that of a portfolio."""
