"""Comparing groups of users: the hold-out, the lift, and trials of send frequencies."""
