"""The survey systems that the plugin knows."""

from .systems import DHDN, SURVEY_HORIZON, SYSTEMS, label, nearest_systems

__all__ = ["DHDN", "SURVEY_HORIZON", "SYSTEMS", "label", "nearest_systems"]
