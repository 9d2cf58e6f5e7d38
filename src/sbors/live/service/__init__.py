"""`Service`: a learner for real traffic, on a database. Start at `service.py`."""
