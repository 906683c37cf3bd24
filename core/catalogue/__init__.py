"""The survey systems and the series of sheets that the plugin knows."""

from .sheet_series import GRATICULE_SERIES, GRID_SERIES, SERIES, series_for, series_of
from .systems import (
    SURVEY_HORIZON,
    SYSTEMS,
    by_country,
    key_of,
    known_ties,
    label,
    nearest_systems,
    ties_of,
    units_of_survey,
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
    "nearest_systems",
    "series_for",
    "series_of",
    "ties_of",
    "units_of_survey",
]
