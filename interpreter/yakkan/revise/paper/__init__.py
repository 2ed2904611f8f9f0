"""The paper on a revision's impact: priced bills gathered into groups, a spread, a histogram and model customers."""
