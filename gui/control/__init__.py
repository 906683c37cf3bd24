"""The panel's page for setting control points on the map."""
