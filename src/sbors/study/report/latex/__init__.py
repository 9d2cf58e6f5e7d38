"""LaTeX output for a paper: tables that need only booktabs, and macros for quoting numbers."""
