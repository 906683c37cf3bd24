"""The two geodesic problems, traverses, and Bessel's tables."""
