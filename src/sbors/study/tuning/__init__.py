"""The target `tune`: the same parameter search for every algorithm, then a held-out contest."""
