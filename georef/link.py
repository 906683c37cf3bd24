"""Moving arrays of points between a datum and any CRS through QGIS, and saying how good that link is."""

from __future__ import annotations

from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDatumTransform,
    QgsLineString,
    QgsPointXY,
)

from ..core.arrays import Array, only_where, quiet
from ..core.formats import wkb
from ..core.messages import tr
from .datum import Datum, datum_of

_ROUGH = 5.0  # metres: a link stated to be worse than this gets a warning


class Link:
    """Points that cannot be transformed come out as NaN."""

    def __init__(
        self,
        datum: Datum,
        crs: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
        watch: bool = True,
    ) -> None:
        """Without `watch`, points outside the operation's area go uncounted, which saves looking it up."""
        self._watch = watch
        self.datum = datum
        self.crs = crs
        self._context = context
        self._identical = datum.crs == crs
        self._transforms: dict[bool, QgsCoordinateTransform] = {}
        self._fallbacks = 0
        self._outside = 0

    @quiet
    def to_datum(self, x: Array, y: Array) -> tuple[Array, ...]:
        """Latitude and Greenwich longitude of points given in `crs`."""
        lat, lon = self.datum.to_degrees(*self._move(x, y, to_datum=True))
        lat, lon = only_where((np.abs(lat) <= 90) & (np.abs(lon) <= 360), lat, lon)
        self._count_outside(lat, lon)
        return lat, lon

    @quiet
    def from_datum(self, lat: Array, lon: Array) -> tuple[Array, ...]:
        """x and y in `crs`."""
        moved = self._move(*self.datum.from_degrees(lat, lon), to_datum=False)
        self._count_outside(lat, lon)
        return moved

    def describe(self) -> str:
        """The operation that QGIS uses, with its stated accuracy."""
        if self._same_datum:
            return tr("Datum link: none needed, the CRS is on {datum}.", datum=self.datum.name)
        name, accuracy, _ = self._operation
        if accuracy < 0:
            return tr("Datum link: {operation}; accuracy unknown.", operation=name)
        return tr("Datum link: {operation}; accuracy {metres} m.", operation=name, metres=f"{accuracy:g}")

    def warnings(self) -> list[str]:
        """What was doubtful about the points moved so far."""
        if self._same_datum:
            return []
        name, accuracy, _ = self._operation
        found = []
        if "ballpark" in name.lower():
            found.append(
                tr(
                    "Only a ballpark link joins {datum} and this CRS: positions may be hundreds of metres off.",
                    datum=self.datum.name,
                )
            )
        elif accuracy > _ROUGH:
            found.append(tr("The datum link is approximate: good to {metres} m.", metres=f"{accuracy:g}"))
        if self._fallbacks or self._outside:
            found.append(
                tr(
                    "Points outside the area of the datum link: {count}. QGIS placed them by a fallback or by "
                    "extrapolation, of unknown accuracy.",
                    count=max(self._fallbacks, self._outside),
                )
            )
        return found

    @cached_property
    def _same_datum(self) -> bool:
        return bool(self._identical or datum_of(self.crs).crs == self.datum.crs)

    @cached_property
    def _operation(self) -> tuple[str, float, Any]:
        """Name, accuracy in metres (negative if unknown) and area of use (or None)."""
        transform = next(iter(self._transforms.values()), None) or self._transform(to_datum=False)
        used = transform.instantiatedCoordinateOperationDetails()
        ends = transform.sourceCrs(), transform.destinationCrs()
        listed = [*QgsDatumTransform.operations(*ends), *QgsDatumTransform.operations(*ends[::-1])]
        chosen = {used.proj, transform.coordinateOperation()} - {""}
        for operation in listed:
            if operation.proj in chosen or (not chosen and operation.isAvailable):
                return operation.name, operation.accuracy, operation.bounds
        return used.name or used.proj, used.accuracy, None

    def _count_outside(self, lat: Array, lon: Array) -> None:
        bounds = None if not self._watch or self._same_datum else self._operation[2]
        if bounds is not None and bounds.xMinimum() < bounds.xMaximum():
            outside = (lat < bounds.yMinimum()) | (lat > bounds.yMaximum())
            self._outside += int(np.count_nonzero(outside | (lon < bounds.xMinimum()) | (lon > bounds.xMaximum())))

    def _transform(self, to_datum: bool) -> QgsCoordinateTransform:
        if to_datum not in self._transforms:
            ends = (self.crs, self.datum.crs) if to_datum else (self.datum.crs, self.crs)
            self._transforms[to_datum] = QgsCoordinateTransform(*ends, self._context)
            self._transforms[to_datum].disableFallbackOperationHandler(True)  # `warnings` reports it instead
        return self._transforms[to_datum]

    def _move(self, x: Array, y: Array, to_datum: bool) -> tuple[Array, ...]:
        if self._identical:
            return x, y
        transform = self._transform(to_datum)
        if not transform.isValid():
            return np.full_like(x, np.nan), np.full_like(y, np.nan)
        given = np.isfinite(x + y)
        new_x, new_y = np.full_like(x, np.nan), np.full_like(y, np.nan)
        if given.any():
            new_x[given], new_y[given] = _all_at_once(transform, x[given], y[given])
        for index in np.flatnonzero(given & ~np.isfinite(new_x + new_y)):
            try:
                point = transform.transform(QgsPointXY(float(x[index]), float(y[index])))
            except QgsCsException:
                continue
            new_x[index], new_y[index] = point.x(), point.y()
            self._fallbacks += transform.fallbackOperationOccurred()
        return only_where(np.isfinite(new_x + new_y), new_x, new_y)


def _all_at_once(transform: QgsCoordinateTransform, x: Array, y: Array) -> tuple[Array, Array]:
    """NaN if QGIS fell back: one point beyond a grid would give all the others the coarser operation too."""
    line = QgsLineString(x.tolist(), y.tolist())
    try:
        line.transform(transform)
    except QgsCsException:
        return np.nan, np.nan
    return (np.nan, np.nan) if transform.fallbackOperationOccurred() else wkb.line_vertices(bytes(line.asWkb()))
