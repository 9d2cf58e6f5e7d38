"""`Recommender.sync`: several processes learn through one shared state file."""
