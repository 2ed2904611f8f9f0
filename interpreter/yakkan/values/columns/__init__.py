"""Columns of exact values, and the operations on them that the evaluator uses."""
