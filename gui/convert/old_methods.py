"""The old authors' methods that the page offers for a computation."""

from __future__ import annotations

from typing import NamedTuple

from ...core.historical import bessel, gauss_line
from ...core.historical.methods import METHODS
from ...core.messages import mark
from .form import DIRECT, MEASURE, POINT
from .geodesics import GAUSS_SPHERE
from .readout import Readout
from .surface import Surface


class OldMethod(NamedTuple):
    name: str
    source: str


def old_methods(mode: str, surface: Surface) -> dict[str, OldMethod]:
    if mode == POINT and isinstance(surface, Readout):
        # Bohnenberger's would serve any Soldner system, but only his own survey was computed with them.
        is_theirs = surface.system.is_wuerttemberg or surface.system.projection.kind == "transverse"
        suited = {key: each for key, each in METHODS.items() if is_theirs and each.suits(surface.system)}
        return {key: OldMethod(each.name, each.source) for key, each in suited.items()}
    if mode == DIRECT:
        return {"bessel": OldMethod(mark("Bessel's tables (1825)"), bessel.SOURCE)}
    if mode == MEASURE and surface.ellipsoid.same_as(GAUSS_SPHERE.ellipsoid):
        return {"gauss": OldMethod(mark("By way of the Gauss sphere"), gauss_line.SOURCE)}
    return {}
