"""Rule files that several tariffs use."""
