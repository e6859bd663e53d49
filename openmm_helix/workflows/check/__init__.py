"""Whether this machine gives right answers."""
