"""Two things side by side: versions of a tariff, their effect on bills, and the bills of two cases."""
