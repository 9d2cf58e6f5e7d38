"""What policies and user models share: declared parameters, and code from a user's file."""
