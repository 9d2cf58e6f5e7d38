"""The fast solver. `best.py` is its entry point, and the other files hold its subroutines."""
