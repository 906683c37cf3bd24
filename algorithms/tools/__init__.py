"""The Toolbox's group “Survey tools”: from one system to another, line reductions, and a CRS for a system."""
