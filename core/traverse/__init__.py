"""Chains of bearings and lengths, as in old boundary descriptions and field books."""

from .legs import Misclosure, Stations, adjusted, lay_out, misclosure

__all__ = ["Misclosure", "Stations", "adjusted", "lay_out", "misclosure"]
