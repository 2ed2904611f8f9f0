"""The keys of each command's JSON. A shape only names and selects: `report.json` writes the values."""
