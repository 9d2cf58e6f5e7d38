"""Parsing logs, reports and vendors' exports into views and events. Nothing is estimated here."""
