"""A case from end to end: its version, its results and its expectations."""
