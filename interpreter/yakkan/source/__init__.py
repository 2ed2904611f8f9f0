"""The user's copy of a tariff's document: reading it, checking the rules against it, and quoting it."""
