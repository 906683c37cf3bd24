"""The historical methods for survey systems behind one interface, with their distance from the exact result."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Callable, NamedTuple

import numpy as np

from .. import geodesic
from ..arrays import Array, as_arrays, only_where, quiet
from ..catalogue import SURVEY_HORIZON, SYSTEMS
from ..earth.units import wrap_longitude
from ..messages import GeodesyError, mark, tr
from ..projection import Projection
from ..projection.coordinates import Position
from ..system import Area, Ledger, SurveySystem
from . import transverse, wuerttemberg
from .worksheet import Worksheet

Formula = Callable[[Projection, Array, Array, Worksheet], Any]
BEYOND_RANGE = mark("The point lies outside the range that the old method was made for.")
_MAX_STEPS = 60
_SETTLED = 2e-8  # metres


class Outcome(NamedTuple):
    """A method's result, the exact one under the same assumptions, and their distance in metres."""

    result: Any
    exact: Any
    dev_m: Array
    beyond_range: Array


@dataclass(frozen=True)
class Method:
    """An old author's formulas for a kind of projection, with the area in metres that they were made for."""

    name: str
    source: str
    kind: str
    made_for: Area
    geographic_formula: Formula | None = None
    grid_formula: Formula | None = None  # the direction that is missing is inverted numerically
    horizon: float | None = None  # the method's own, which overrides the system's
    only_for: Projection | None = None

    def suits(self, system: SurveySystem) -> bool:
        projection = system.projection
        fits = projection.kind == self.kind and not projection.azimuth and abs(projection.lat0) < 90
        return fits and not (self.kind == "soldner" and projection.conformal) and self.only_for in (None, projection)

    def check(self, system: SurveySystem) -> None:
        if not self.suits(system):
            raise GeodesyError(
                tr(
                    "the method {method} was not made for the system {system}",
                    method=tr(self.name),
                    system=tr(system.name),
                )
            )

    def assumed(self, system: SurveySystem) -> SurveySystem:
        """The system as this method sees it."""
        return system if self.horizon is None or not system.is_wuerttemberg else replace(system, horizon=self.horizon)

    @quiet
    def to_geographic(self, system: SurveySystem, x: Array, y: Array, sheet: Worksheet | None = None) -> Outcome:
        """From x and y in the system's unit. The result and the exact one are a `Position`, in degrees."""
        self.check(system)
        system, sheet, projection = self.assumed(system), sheet or Worksheet(), system.projection
        north, east = system.to_plane(x, y)
        if self.geographic_formula:
            phi, lam, gamma = self.geographic_formula(projection, north, east, sheet)
            lat, lon = np.degrees(phi), wrap_longitude(projection.lon0 + np.degrees(lam))
        else:

            def by_the_method(exact_north: Array, exact_east: Array) -> Any:
                position = projection.inverse(exact_north, exact_east)
                return self._grid(projection, position.lat, position.lon, Worksheet())

            lat, lon, _, _ = projection.inverse(*_solve(by_the_method, north, east))
            gamma = self._grid(projection, lat, lon, sheet)[2]
        exact = system.to_geographic(x, y)
        dev_m = geodesic.inverse(projection.ellipsoid, lat, lon, exact.lat, exact.lon).s12
        result = Position(*only_where(np.isfinite(dev_m), lat, lon, _gamma(system, gamma, exact), exact.scale))
        return Outcome(result, exact, dev_m, self.made_for.excludes(north, east))

    @quiet
    def to_ledger(self, system: SurveySystem, lat: Array, lon: Array, sheet: Worksheet | None = None) -> Outcome:
        """From degrees. The result and the exact one are a `Ledger`, in the system's unit."""
        self.check(system)
        system, sheet, projection = self.assumed(system), sheet or Worksheet(), system.projection
        lat, lon = as_arrays(lat, lon)
        exact = system.to_ledger(lat, lon)
        true_north, true_east = system.to_plane(exact.x, exact.y)
        if self.grid_formula or not self.geographic_formula:
            north, east, gamma = self._grid(projection, lat, lon, sheet)
        else:
            formula = self.geographic_formula

            def reached(north: Array, east: Array) -> Any:
                phi, lam, _ = formula(projection, north, east, Worksheet())
                return projection.forward(np.degrees(phi), projection.lon0 + np.degrees(lam))

            north, east = _solve(reached, true_north, true_east)
            gamma = formula(projection, north, east, sheet)[2]
        dev_m = np.hypot(north - true_north, east - true_east)
        columns = *system.from_plane(north, east), _gamma(system, gamma, exact), exact.scale
        result = Ledger(*only_where(np.isfinite(dev_m), *columns))
        return Outcome(result, exact, dev_m, self.made_for.excludes(true_north, true_east))

    def _grid(self, projection: Projection, lat: Array, lon: Array, sheet: Worksheet) -> Any:
        formula: Any = self.grid_formula
        return formula(projection, np.radians(lat), np.radians(wrap_longitude(lon - projection.lon0)), sheet)


def _gamma(system: SurveySystem, radians: Array | None, exact: Any) -> Array:
    """The author's convergence, or the exact one where he gave none."""
    return exact.gamma if radians is None else system.ledger_factors(np.degrees(radians), 1.0)[0]


def _solve(nearly_identity: Callable[[Array, Array], Any], north: Array, east: Array) -> tuple[Array, ...]:
    """The plane point that a mapping takes to (north, east); NaN where the iteration does not settle."""
    aim_north, aim_east = north, east
    for _ in range(_MAX_STEPS):
        reached = nearly_identity(aim_north, aim_east)
        miss_north, miss_east = north - reached[0], east - reached[1]
        aim_north, aim_east = aim_north + miss_north, aim_east + miss_east
        unsettled = np.hypot(miss_north, miss_east) > _SETTLED
        if not np.any(unsettled):
            break
    return only_where(~unsettled, aim_north, aim_east)


_ZFV = "Zeitschrift für Vermessungswesen 25 (1896)"
_KOHLER = "Kohler, Die Landesvermessung des Königreichs Württemberg (1858)"
_ANHALT = Area(-60e3, 60e3, -70e3, 70e3)  # the survey's area and the authors' own examples
_TUEBINGEN = SYSTEMS["tuebingen"]

METHODS = {
    "jordan": Method(
        mark("Jordan's series (1896)"),
        f"Jordan, {_ZFV}, 83–94",
        "transverse",
        _ANHALT,
        transverse.jordan_to_geographic,
        transverse.jordan_to_grid,
    ),
    "schulze": Method(
        mark("Schulze's sphere (1896)"),
        f"Schulze, {_ZFV}, 65–83",
        "transverse",
        _ANHALT,
        grid_formula=transverse.schulze_to_grid,
    ),
    "kohler": Method(
        mark("Kohler's polynomials (1858)"),
        f"{_KOHLER}, § 123",
        "soldner",
        _TUEBINGEN.area,
        wuerttemberg.kohler,
        horizon=1.0,
        only_for=_TUEBINGEN.projection,
    ),
    "bohnenberger-1802": Method(
        mark("Bohnenberger's formulas (1802)"),
        f"{_KOHLER}, § 123",
        "soldner",
        _TUEBINGEN.area,
        wuerttemberg.bohnenberger_1802,
        horizon=1.0,
    ),
    "bohnenberger-footpoint": Method(
        mark("Bohnenberger's footpoint method"),
        f"{_KOHLER}, § 122",
        "soldner",
        _TUEBINGEN.area,
        wuerttemberg.bohnenberger_footpoint,
        horizon=SURVEY_HORIZON,
    ),
}
