"""Facts and a checked tariff to values. It reads no file and prints nothing."""
