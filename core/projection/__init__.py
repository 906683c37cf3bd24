"""The exact projections, one to a file."""

from .projection import KINDS, Projection

__all__ = ["KINDS", "Projection"]
