"""Cases run as tests of a tariff: their expectations, suites of them, and the rules that they cover."""
