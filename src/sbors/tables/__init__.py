"""Reading the tables that users supply: file formats, cells, and choosing the columns."""
