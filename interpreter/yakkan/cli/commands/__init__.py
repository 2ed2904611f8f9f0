"""The commands of `yakkan`, one in each file."""
