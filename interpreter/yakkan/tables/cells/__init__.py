"""The reading of a cell's text as a number, a date, a time or a choice."""
