"""Layers and fields: their names, their styles, where their data lie, and their place in the project."""
