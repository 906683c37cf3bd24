"""Placed points for other programs: a table whose columns explain themselves, and the formats that take it."""
