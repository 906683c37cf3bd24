"""Fitting a survey system to control points."""

from .control_points import MODELS, FitResult, compare_models, fit_system

__all__ = ["MODELS", "FitResult", "compare_models", "fit_system"]
