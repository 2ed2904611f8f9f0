"""What a user gives for a calculation: case files, facts, Python values, months and invoices."""
