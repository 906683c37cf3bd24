"""The panel's page for single points: reading them off the map, finding them, and measuring between them."""
