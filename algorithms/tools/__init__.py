"""Tools for any survey system."""
