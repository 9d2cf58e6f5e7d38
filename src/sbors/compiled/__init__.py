"""Private, performance-tuned code: compilation, SIMD arithmetic, samplers and the solver."""
