"""`adapt`: a learner that chooses its options from the data. Start reading at `review.py`."""
