"""A user's work on one list, as the panel leads through it: what was decided, and how that is stored."""
