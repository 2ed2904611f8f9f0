"""File formats: CSV files and workbooks are read into sheets of text."""
