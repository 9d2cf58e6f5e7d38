"""The race against mabwiser and Vowpal Wabbit: `make peers`. docs/findings.md has the method."""
