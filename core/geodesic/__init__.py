"""Geodesics: the two problems, and the line as it is drawn."""

from .exact import Direct, Inverse, direct, inverse, require_pyproj, walk

__all__ = ["Direct", "Inverse", "direct", "inverse", "require_pyproj", "walk"]
