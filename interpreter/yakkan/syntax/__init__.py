"""The syntax of expressions: their tree, the parser and the printer."""
