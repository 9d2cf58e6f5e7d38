"""Learning from real users. `api.py` has `Service`, which ties the four folders together."""
