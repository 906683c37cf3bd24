"""Between the map and each family of survey systems."""
