"""Views of options and what-ifs: a `ranking`, a `sweep` over a range, options over a `portfolio`, and a `solution`."""
