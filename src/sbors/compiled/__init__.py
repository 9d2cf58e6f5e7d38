"""Tuned code: compilation, SIMD arithmetic, exact samplers and the sort. Nothing here is public."""
