"""The Toolbox's group “Württemberg”."""
