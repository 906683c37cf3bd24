"""Fitting a survey system to control points."""

from ..system.correction import MODELS
from .control_points import FitResult, compare_models, fit_system

__all__ = ["MODELS", "FitResult", "compare_models", "fit_system"]
