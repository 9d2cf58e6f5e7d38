"""The Python code behind the Snakefile and its rules."""
