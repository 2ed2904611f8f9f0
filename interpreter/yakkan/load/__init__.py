"""Loading: the rule files in a tariff's folders are parsed, laid on what they extend, and checked into a program."""
