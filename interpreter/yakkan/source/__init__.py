"""A tariff beside the user's copy of its document: the check of one against the other, and quotations."""
