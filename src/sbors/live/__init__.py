"""A learner for live use."""
