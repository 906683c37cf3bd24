"""Gauss's conformal sphere."""
