"""A document set in each format. Every writer but `text` has `written(document, provenance, language) -> bytes`."""
