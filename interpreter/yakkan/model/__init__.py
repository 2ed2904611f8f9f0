"""The model of a tariff as it was declared: its facts, rules, clauses and readings, and the addresses of their parts."""
