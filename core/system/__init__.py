"""A survey system as a value, and what follows from it."""

from .adjustment import Adjustment, Bend
from .area import Area
from .axes import AXES, Axes
from .correction import Fit, LocalField
from .listing import Listing
from .survey_system import Ledger, SurveySystem

__all__ = ["AXES", "Adjustment", "Area", "Axes", "Bend", "Fit", "Ledger", "Listing", "LocalField", "SurveySystem"]
