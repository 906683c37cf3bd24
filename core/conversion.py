"""Between a ledger and the map, exactly or by a historical method.

A method only relates x and y to the survey's own latitude and longitude. The place on the map is always exact.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from .arrays import Array
from .historical.methods import Method, Outcome
from .historical.worksheet import Worksheet
from .system.survey_system import Ledger, SurveySystem


class Conversion(NamedTuple):
    outcome: Outcome
    lat: Array  # on the survey's own datum
    lon: Array
    map_lat: Array  # on the system's `datum`
    map_lon: Array


def _exact(result: Any) -> Outcome:
    return Outcome(result, result, None, np.False_)


def from_ledger(
    system: SurveySystem, x: Array, y: Array, method: Method | None = None, sheet: Worksheet | None = None
) -> Conversion:
    """The outcome holds `Position`s."""
    outcome = method.to_geographic(system, x, y, sheet) if method else _exact(system.to_geographic(x, y))
    on_map = system.to_geographic(x, y, on_map=True) if system.placement else outcome.exact
    return Conversion(outcome, outcome.result.lat, outcome.result.lon, on_map.lat, on_map.lon)


def from_own_datum(
    system: SurveySystem, lat: Array, lon: Array, method: Method | None = None, sheet: Worksheet | None = None
) -> Conversion:
    """The outcome holds `Ledger`s."""
    outcome = method.to_ledger(system, lat, lon, sheet) if method else _exact(system.to_ledger(lat, lon))
    if not system.placement:
        return Conversion(outcome, lat, lon, lat, lon)
    on_map = system.to_geographic(outcome.result.x, outcome.result.y, on_map=True)
    return Conversion(outcome, lat, lon, on_map.lat, on_map.lon)


def from_map(
    system: SurveySystem, lat: Array, lon: Array, method: Method | None = None, sheet: Worksheet | None = None
) -> Conversion:
    """The outcome holds `Ledger`s."""
    if not system.placement:
        return from_own_datum(system, lat, lon, method, sheet)
    x, y, _, _ = system.to_ledger(lat, lon, on_map=True)
    own = (method.assumed(system) if method else system).to_geographic(x, y)
    outcome = (
        method.to_ledger(system, own.lat, own.lon, sheet) if method else _exact(Ledger(x, y, own.gamma, own.scale))
    )
    return Conversion(outcome, own.lat, own.lon, lat, lon)
