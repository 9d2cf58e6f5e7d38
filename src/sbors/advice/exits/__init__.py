"""Estimating unobserved exits, `leave` and `resume`, from sessions of offered items."""
