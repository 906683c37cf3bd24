"""Moving arrays of points between a datum and any CRS through QGIS, and saying how well that went."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.arrays import Array, quiet
from ...core.messages import localised, tr
from ...core.system.verdict import DatumChange
from .datum import Datum
from .routes import routes
from .ways import Route, unused_choices

_ROUGH = 5.0  # metres: a route stated to be worse than this gets a warning


class Transformer:
    """Each point takes its own route, whatever its neighbours need. One that has none comes out as NaN."""

    def __init__(self, datum: Datum, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext) -> None:
        self.datum = datum
        self.crs = crs
        self._context = context
        self._known_routes: list[Route] = []
        self._more_routes = routes(datum, crs, context)
        self._inside: Counter[Route] = Counter()  # points by the route that they took
        self._outside: Counter[Route] = Counter()  # those beyond its area

    def unwatched(self) -> Transformer:
        """The same one for points that are not the user's, and so must not be counted."""
        return Transformer(self.datum, self.crs, self._context)

    def look_up_all_routes(self) -> None:
        """Call this before other threads use it: a CRS that one of them made would end with it."""
        self._known_routes.extend(self._more_routes)

    @quiet
    def to_datum(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Latitude and Greenwich longitude of points given in `crs`."""
        lat, lon = np.full(len(x), np.nan), np.full(len(x), np.nan)
        rows = np.flatnonzero(np.isfinite(x + y))
        for route in self._routes():
            new_lat, new_lon = self.datum.to_degrees(*route.move(x[rows], y[rows], backward=True))
            served = self._serve(route, (np.abs(new_lat) <= 90) & (np.abs(new_lon) <= 360), new_lat, new_lon)
            lat[rows[served]], lon[rows[served]] = new_lat[served], new_lon[served]
            rows = rows[~served]
            if not rows.size:
                break
        return lat, lon

    @quiet
    def from_datum(self, lat: Array, lon: Array) -> tuple[Array, Array]:
        """x and y in `crs`."""
        x, y = np.full(len(lat), np.nan), np.full(len(lat), np.nan)
        rows = np.flatnonzero(np.isfinite(lat + lon))
        for route in self._routes():
            here = lat[rows], lon[rows]
            if route.only_within and not route.only_within.covers(*here).any():
                continue
            new_x, new_y = route.move(*self.datum.from_degrees(*here), backward=False)
            served = self._serve(route, np.isfinite(new_x + new_y), *here)
            x[rows[served]], y[rows[served]] = new_x[served], new_y[served]
            rows = rows[~served]
            if not rows.size:
                break
        return x, y

    def describe(self) -> list[str]:
        """The operations that really moved points, each with its stated accuracy where that holds."""
        if self.datum.carries(self.crs):
            return [tr("No change of datum is needed, as the CRS is on {datum}.", datum=self.datum.name)]
        lines = []
        for route in self._inside:
            if route.accuracy < 0:
                lines.append(
                    tr("The datum is changed by {operation}, whose accuracy is unknown.", operation=route.name)
                )
            else:
                metres = localised(f"{route.accuracy:.3g}")
                lines.append(
                    tr(
                        "The datum is changed by {operation}, with an accuracy of {metres} m.",
                        operation=route.name,
                        metres=metres,
                    )
                )
        lines += self._missing_grids()
        for route in self._outside:
            lines.append(
                tr(
                    "The datum is changed by {operation} beyond its area, where its accuracy is unknown.",
                    operation=route.name,
                )
            )
        return lines

    def warnings(self) -> list[str]:
        """What was doubtful about the points moved so far."""
        found = []
        if any(route.is_ballpark for route in self.used):
            found.append(
                tr(
                    "QGIS knows no proper conversion between {datum} and this CRS, so the points may be "
                    "hundreds of metres off. Control points would mend that.",
                    datum=self.datum.name,
                )
            )
        elif self._worst_accuracy > _ROUGH:
            found.append(
                tr(
                    "QGIS has only a rough conversion to this CRS, so the points may be {metres} m off.",
                    metres=localised(f"{self._worst_accuracy:g}"),
                )
            )
        if self._outside:
            found.append(
                tr(
                    "Points lie outside the region that QGIS's conversion was made for, so we cannot say how far off "
                    "they are. Points affected: {count}.",
                    count=sum(self._outside.values()),
                )
            )
        if any(route.operations and not route.is_chosen for route in self.used):
            found += self._unused_choices()
        return found

    @property
    def change(self) -> DatumChange:
        """Of the points moved so far."""
        return DatumChange(
            is_ballpark=any(route.is_ballpark for route in self.used),
            is_beyond_its_area=bool(self._outside),
            is_unstated=any(route.accuracy < 0 for route in self.used),
            accuracy=self._worst_accuracy,
            has_warnings=bool(self.warnings()),
        )

    @property
    def used(self) -> list[Route]:
        return [*self._inside, *self._outside]

    @property
    def _worst_accuracy(self) -> float:
        return max((route.accuracy for route in self._inside), default=0.0)

    def _missing_grids(self) -> list[str]:
        better = [hop.with_more_grids for route in self._inside for hop in route.hops]
        return [
            tr(
                "With the grid {grid}, which this QGIS lacks, that would be {metres} m where the grid applies. QGIS "
                "offers it when you add this datum under Project → Properties → Transformations.",
                grid=operation.lacks,
                metres=localised(f"{operation.accuracy:.3g}"),
            )
            for operation in dict.fromkeys(filter(None, better))
        ]

    def _unused_choices(self) -> list[str]:
        start = self.datum.control_crs or self.datum.crs
        wanted = " → ".join(crs.authid() or crs.userFriendlyIdentifier() for crs in (start, self.crs))
        return [
            tr(
                "The project's datum transformation for {pair} does not apply here. To choose one, set it for "
                "{wanted}.",
                pair=pair,
                wanted=wanted,
            )
            for pair in unused_choices(self.datum, self.crs, self._context)
        ]

    def _routes(self) -> Iterator[Route]:
        """Looked up only as far as points need them."""
        yield from tuple(self._known_routes)
        for route in self._more_routes:
            self._known_routes.append(route)
            yield route

    def _serve(self, route: Route, moved: Array, lat: Array, lon: Array) -> Array:
        """Which of the moved points the route may serve. They are counted."""
        served = moved & route.only_within.covers(lat, lon) if route.only_within else moved
        inside = int(np.count_nonzero(served & route.covers(lat, lon)))
        outside = int(np.count_nonzero(served)) - inside
        if inside:
            self._inside[route] += inside
        if outside:
            self._outside[route] += outside
        return served
