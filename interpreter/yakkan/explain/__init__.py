"""The derivation and the ledger: pure passes over the records of an evaluation."""
