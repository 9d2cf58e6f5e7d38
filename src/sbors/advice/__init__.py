"""Estimating the model from a log, and advising which sequence to send."""
