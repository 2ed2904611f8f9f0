"""The values of the language: their types, units, dates and exact numbers, singly and in columns."""
