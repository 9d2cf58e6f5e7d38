"""A study's figures. `catalogue` lists them without importing Matplotlib, and `draw` draws them."""
