"""The survey systems and the series of sheets that the plugin knows."""

from .sheet_series import GRATICULE_SERIES, GRID_SERIES, SERIES, series_for, series_of
from .systems import (
    SURVEY_HORIZON,
    SYSTEMS,
    by_country,
    key_of,
    known_ties,
    label,
    lengths_of,
    nearest_systems,
    ties_of,
)

__all__ = [
    "GRATICULE_SERIES",
    "GRID_SERIES",
    "SERIES",
    "SURVEY_HORIZON",
    "SYSTEMS",
    "by_country",
    "key_of",
    "known_ties",
    "label",
    "lengths_of",
    "nearest_systems",
    "series_for",
    "series_of",
    "ties_of",
]
