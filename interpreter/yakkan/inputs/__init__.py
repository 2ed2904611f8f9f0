"""Cases, CSV files and workbooks to facts."""
