"""Sites over months: a portfolio whose rows are sites, each of which has a bill for every month of a run.

Each site means what a case would whose facts are its row, and whose `months` are its rows of the table of months.
"""
