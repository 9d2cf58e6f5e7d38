"""From a log's views to estimates, and from estimates to advice on what to send."""
