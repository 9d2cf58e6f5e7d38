"""Estimating u and p from a log (the paper's Lemma 1), and testing the model's assumptions."""
