"""Helpers that every layer may use: errors, limits, digests, names and atomic writes."""
