"""Names, types, units and cycles: a tariff to a program that cannot go wrong in those ways."""
