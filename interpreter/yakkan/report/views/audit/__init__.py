"""The view of an audit: its `page` of figures, and the sentences of its `findings`."""
