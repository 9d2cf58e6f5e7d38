"""The tuned loop: a shortcut for the paper's users, with the same results as the plain loop."""
