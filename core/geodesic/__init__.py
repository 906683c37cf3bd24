"""Geodesics: the two problems, and the line as it is drawn."""

from .exact import MAX_DISTANCE, Direct, Inverse, direct, inverse, require_pyproj, walk

__all__ = ["MAX_DISTANCE", "Direct", "Inverse", "direct", "inverse", "require_pyproj", "walk"]
