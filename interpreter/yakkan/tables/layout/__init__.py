"""The layout of a sheet: where its table lies, which column is which, and when each half-hour starts."""
