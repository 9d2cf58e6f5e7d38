"""Statistics and tables of a study's runs. The package `plots` draws the results."""
