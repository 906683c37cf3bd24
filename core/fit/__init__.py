"""Fitting a survey system to control points."""

from .control_points import MODELS, FitResult, fit_system

__all__ = ["MODELS", "FitResult", "fit_system"]
