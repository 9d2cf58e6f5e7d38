"""Reading the tables that users supply: file formats, cell values and the roles of columns."""
