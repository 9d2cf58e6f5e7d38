"""How a policy is declared, compiled and called. The algorithms are in `policies/`."""
