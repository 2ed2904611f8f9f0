"""Exact numbers and columns, units, dates, periods and tables. Each operation is defined here, once."""
