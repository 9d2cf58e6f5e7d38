"""Reading a config: its YAML, overrides, keys, sweeps and the user's Python files."""
