"""The base of studies, advice and the live service: model, users, counts and simulation loop."""
