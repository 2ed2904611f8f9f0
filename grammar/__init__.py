"""What may be written: the expression grammar and the schemas of rule files and cases."""
