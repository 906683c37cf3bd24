"""A survey system as a value, and what follows from it."""

from .survey_system import AXES, Area, Axes, Fit, Ledger, SurveySystem

__all__ = ["AXES", "Area", "Axes", "Fit", "Ledger", "SurveySystem"]
