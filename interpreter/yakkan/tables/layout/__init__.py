"""Where a table lies in a sheet, which column is which, and when each half-hour starts."""
