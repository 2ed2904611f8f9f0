"""Limits on input, far above real use. docs/cases.md states them for users."""

YAML_BYTES = 4_000_000
DOCUMENT_BYTES = 200_000_000
DOCUMENT_CHARACTERS = 5_000_000
DOCUMENT_PAGES = 5_000
TABLE_BYTES = 200_000_000
TABLE_CELLS = 20_000_000
WORKBOOK_UNPACKED_BYTES = 200_000_000
ARCHIVE_FILES = 20_000
"""The CSV files of one ZIP file. Unpacked, they may together be as large as one table file."""
YAML_NESTING = 40
YAML_ALIAS_NODES = 100_000
"""How many values the aliases of one YAML document may stand for, in all."""
RULE_FILES = 2_000
CASE_NESTING = 10
"""How deep case files may name one another."""
EXPRESSION_LENGTH = 10_000
EXPRESSION_NESTING = 100
EXPANDED_STEPS = 100_000
"""The size of one rule with every rule that it calls written out in place."""
WHAT_IFS = 10_000
"""How many times one calculation may evaluate a `with`."""
ROWS = 20_000_000
"""The rows that one table or list may generate, over all the cases evaluated together."""
MONTHS = 600
"""The months of one run."""
OPTIONS = 500
"""The options of one comparison."""
ROWS_TOGETHER = 2_000_000
"""Past this, a portfolio evaluates fewer of its cases together."""
WRITTEN_DIGITS = 1_000
CALCULATED_DIGITS = 4_000
"""Just under the length at which Python itself refuses to print an integer."""
LEDGER_STEPS = 500_000
"""The steps that it may take to follow one amount back to its lines."""
STEPS = 1_000_000_000
"""The steps of one question to a calculation. This and the next two are the limits of a `Budget`."""
MEMORY_BYTES = 1_000_000_000
LISTED_ROWS = 60_000
"""The rows that are turned into values one by one, for a result, a ledger or a derivation."""
STEPS_A_CELL, BYTES_A_CELL, ROWS_A_CELL = 10_000, 500, 10
"""What each cell of a case's own tables adds to those three."""
OVERRUNS = 2
"""A portfolio stops once the rows of a chunk that overran a budget outnumber those billed by this many."""
MODULES = 200
"""The modules of one tariff, with those that they use."""
MODULE_NESTING = 10
