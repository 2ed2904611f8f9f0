"""Questions about bills: why two differ, which option is cheapest, and whether an invoice is right."""
