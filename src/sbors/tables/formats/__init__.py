"""One reader for each file format: CSV, JSON, xlsx, Parquet, DataFrames and stores."""
