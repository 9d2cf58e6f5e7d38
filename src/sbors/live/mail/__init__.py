"""A mail programme: bulk sends, recording a vendor's events, suppression and status."""
