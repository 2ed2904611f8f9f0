"""Reports: `views` turn each result into a `Document`, `writers` draw one in each format, and `json` writes JSON."""
