"""The old home of the bill, until its users import it from `explain.bill`."""

from yakkan.explain.bill import Bill, ReadingInForce

__all__ = ["Bill", "ReadingInForce"]
