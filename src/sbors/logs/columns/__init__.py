"""Choosing the role of each column of a log, and whether its rows are totals, views or events."""
