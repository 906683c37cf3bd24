"""What the page computes on: an ellipsoid with its place on the map."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsProject

from ...core.earth.ellipsoid import Ellipsoid
from ...core.earth.units import MERIDIANS
from ...core.messages import GeodesyError, tr
from ...core.places import TypedPlace
from ...georef.layers.project_map import NO_CRS, TOO_FAR
from ...georef.transform.datum import Datum
from ...georef.transform.transformer import Transformer


class Spot(NamedTuple):
    """A place on the map. It stays put when the system or the project's CRS changes."""

    point: QgsPointXY
    crs: QgsCoordinateReferenceSystem
    # A way through the map and back is not exact. So typed values are used for as long as their surface is.
    typed: TypedPlace | None = None
    typed_for: object = None


class Surface:
    """One reading of the map. Its transformers gather the doubts about the points that pass."""

    def __init__(self, ellipsoid: Ellipsoid, datum: Datum, meridian: str, identity: object = None) -> None:
        """`identity` is what it stands for, if that is more than its ellipsoid."""
        self.ellipsoid, self.datum, self.meridian = ellipsoid, datum, meridian
        self.prime_meridian = MERIDIANS[meridian].east_of_greenwich
        self.doubts: list[str] = []
        self._identity = identity or ellipsoid
        self._transformers: list[Transformer] = []

    def transformer(self, crs: QgsCoordinateReferenceSystem, datum: Datum | None = None) -> Transformer:
        """From its own datum, unless another is given."""
        if not crs.isValid():
            raise GeodesyError(tr(NO_CRS))
        self._transformers.append(Transformer(datum or self.datum, crs, QgsProject.instance().transformContext()))
        return self._transformers[-1]

    def position(self, spot: Spot) -> tuple[float, float]:
        """Latitude and longitude on the datum that meets the map."""
        lat, lon = self.transformer(spot.crs).to_datum(np.array([spot.point.x()]), np.array([spot.point.y()]))
        return answered(lat[0]), float(lon[0])

    def own_position(self, spot: Spot) -> tuple[float, float]:
        """Latitude and longitude as the books have them."""
        typed = self.typed_in(spot)
        return (typed.first, typed.second) if typed and typed.kind == "old" else self.position(spot)

    def typed_in(self, spot: Spot) -> TypedPlace | None:
        return spot.typed if spot.typed_for == self._identity else None

    def spot_of(self, typed: TypedPlace, crs: QgsCoordinateReferenceSystem) -> Spot:
        """Of a place in the surface's own terms."""
        lat, lon = self._on_the_map(typed)
        map_x, map_y = self.transformer(crs).from_datum(np.atleast_1d(lat), np.atleast_1d(lon))
        return Spot(QgsPointXY(answered(map_x[0]), float(map_y[0])), crs, typed, self._identity)

    def accuracy(self) -> str:
        return " ".join(filter(None, dict.fromkeys((*self.doubts, self._verdict(), *self._transformer_warnings()))))

    def _on_the_map(self, typed: TypedPlace) -> tuple[Any, Any]:
        return typed.first, typed.second

    def _verdict(self) -> str:
        if self.ellipsoid.same_as(self.datum.ellipsoid):
            return tr("This is computed on {datum}.", datum=self.datum.name)
        return tr(
            "Latitudes and longitudes on {datum} are taken as they stand on another ellipsoid, {ellipsoid}.",
            datum=self.datum.name,
            ellipsoid=tr(self.ellipsoid.name),
        )

    def _transformer_warnings(self) -> list[str]:
        return [warning for transformer in self._transformers for warning in transformer.warnings()]


def answered(value: Any) -> float:
    if not np.isfinite(value):
        raise GeodesyError(tr(TOO_FAR))
    return float(value)
