"""Choosing the role of each column of a log, and so what one row stands for."""
