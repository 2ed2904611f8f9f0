"""A frozen tariff: its rules, facts, clauses and readings, and the laying of one layer on another."""
