"""The estimates of Lemma 1 from a log, and tests of whether the paper's model fits it."""
