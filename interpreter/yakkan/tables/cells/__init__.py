"""The text of a cell read as a number, a date, a time or a choice."""
