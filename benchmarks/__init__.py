"""Speed and memory, as ratios from one run: `make bench`, or `make bench ARGS="kernel live"`."""
