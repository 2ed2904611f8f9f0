"""The files that start something new: a tariff, a case, or the set-up of VS Code."""
