"""A checked tariff: the plan that evaluates each definition, and the program that holds them all."""
