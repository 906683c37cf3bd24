"""Rows of a layer or a list, on their way to the map: reading their numbers, converting them, refusing some."""
