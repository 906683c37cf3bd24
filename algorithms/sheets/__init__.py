"""The Toolbox's group “Map sheets and scans”."""
