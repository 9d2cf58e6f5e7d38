"""What an event means. Both join engines, `logs/join.py` and `live/mail/`, follow these rules."""
