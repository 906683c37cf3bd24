"""Numbers, angles and places as people type them."""
