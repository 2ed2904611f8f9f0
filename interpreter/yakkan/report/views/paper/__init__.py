"""The paper on a revision's impact: its `tables`, the `page` and the sheets that they make, and the `listing` of every customer."""
