"""The two geodesic problems, and Bessel's tables."""
