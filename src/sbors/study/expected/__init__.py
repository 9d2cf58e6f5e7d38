"""Freezing a study's results in `expected/`, and comparing a later run with them."""
