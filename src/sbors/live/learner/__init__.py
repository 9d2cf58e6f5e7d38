"""`Recommender`: the simulator's learner for real users, with its saved state and `sync`."""
