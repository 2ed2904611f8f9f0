"""Rules in labels and words, for a reader who does not read the rule language."""
