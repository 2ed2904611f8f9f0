"""The functions that evaluate plan nodes, in one file for each family of nodes."""
