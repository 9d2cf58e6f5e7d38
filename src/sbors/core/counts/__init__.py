"""The counts from which a policy guesses. Each variant implements `basic.Counting`."""
