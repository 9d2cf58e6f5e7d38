"""`adapt`: a learner that finds out what kind of users it has. Start at `review.py`."""
