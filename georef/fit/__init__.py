"""Fitting a system to control points in any CRS."""
