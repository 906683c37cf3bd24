"""A survey system as a value, and what follows from it."""

from .area import Area
from .axes import AXES, Axes
from .correction import Fit, LocalField
from .survey_system import Ledger, SurveySystem

__all__ = ["AXES", "Area", "Axes", "Fit", "Ledger", "LocalField", "SurveySystem"]
