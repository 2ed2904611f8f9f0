"""The language server, and the set-up of an editor for it."""
