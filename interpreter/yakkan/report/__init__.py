"""Views of a result, for the terminal and as JSON. They compute nothing."""
