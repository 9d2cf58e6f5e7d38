"""The targets `freeze`, `verify` and `archive`."""
