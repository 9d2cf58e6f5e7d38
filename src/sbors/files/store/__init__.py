"""The database of a `Service`: reaching it, and its tables."""
