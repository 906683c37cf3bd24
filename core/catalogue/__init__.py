"""The survey systems that the plugin knows."""

from .systems import SURVEY_HORIZON, SYSTEMS, label, nearest_systems, ties_of

__all__ = ["SURVEY_HORIZON", "SYSTEMS", "label", "nearest_systems", "ties_of"]
