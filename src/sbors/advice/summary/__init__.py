"""Streaming a log of any length into the counts that the estimates need."""
