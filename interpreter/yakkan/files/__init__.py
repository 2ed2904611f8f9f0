"""Reading, watching and safely writing files, and the cache of work that is kept between runs."""
