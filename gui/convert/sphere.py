"""A point on a Gauss sphere."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core.places import TypedPlace
from ...core.projection.gauss_sphere import SPHERES, SpherePoint
from ...georef.transform.datum import datum_of
from .results import Results, entries_of
from .surface import Spot, Surface


class OnSphere(Surface):
    """λ counts from the meridian that the old longitudes count from."""

    def __init__(self, key: str, meridian: str) -> None:
        self.sphere, datum = SPHERES[key].sphere, datum_of(QgsCoordinateReferenceSystem(SPHERES[key].datum))
        super().__init__(self.sphere.ellipsoid, datum, meridian, (key, meridian))

    def point(self, spot: Spot) -> Results:
        typed = self.typed_in(spot)
        if typed and typed.kind == "sphere":
            found = self.sphere.inverse(typed.first, typed.second)
        else:
            lat, lon = self.own_position(spot)
            found = self.sphere.forward(lat, lon - self.prime_meridian)
        return Results(entries_of(self._values(found), meridian=self.meridian))

    def _values(self, found: SpherePoint) -> dict[str, Any]:
        position = {"lat": found.lat, "lon": found.dlon + self.prime_meridian}
        return {"u": found.u, "lam": found.lam, **position, "m": found.m, "log_m": found.log_m, "k": found.k}

    def _on_the_map(self, typed: TypedPlace) -> tuple[Any, Any]:
        if typed.kind != "sphere":
            return super()._on_the_map(typed)
        found = self.sphere.inverse(typed.first, typed.second)
        return found.lat, found.dlon + self.prime_meridian

    def _verdict(self) -> str:
        return f"{super()._verdict()} {self.sphere.describe()}"
