"""Results for a paper: tables that need only the package booktabs, and numbers to quote."""
