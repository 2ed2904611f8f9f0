"""The checker, which resolves a tariff's names, checks its types, units and cycles, and plans how each rule is evaluated."""
