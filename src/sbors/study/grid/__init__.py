"""The experiment grid: a study's cells, their scenarios, and the storage of their runs."""
