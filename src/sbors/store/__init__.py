"""The database of a `Service`: drivers, migrations, and all SQL as functions with typed rows."""
