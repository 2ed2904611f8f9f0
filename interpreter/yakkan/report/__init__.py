"""Every view of a result: the terminal, JSON and documents. They compute nothing."""
