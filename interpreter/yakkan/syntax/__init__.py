"""Expression text to a tree with source spans, and back to text."""
