"""Files: the one interface for reading them (disk, memory or git), safe writing, and the cache."""
