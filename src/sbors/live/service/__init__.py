"""The core of `Service`: offers, reports, the event log, and each process's replica."""
