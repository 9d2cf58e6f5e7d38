"""Turning logs, reports and vendors' exports into views and events, without any statistics."""
