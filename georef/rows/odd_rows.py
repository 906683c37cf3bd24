"""Rows of a list whose numbers can be read, but do not stand for a point in its system."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...core.arrays import Array
from ...core.identify.placeholders import are_placeholders, may_be_a_point
from ...core.identify.zones import ZoneColumn
from ...core.messages import localised, tr
from ...core.system import SurveySystem
from .batch import Batch, RowSource
from .coordinates import FieldCoordinates

_ENOUGH = 20_000  # rows, to see where the list lies


class OddRows:
    def __init__(self, source: RowSource, system: SurveySystem, coordinates: FieldCoordinates) -> None:
        self._source, self._system, self._coordinates = source, system, coordinates
        self._names = source.fields.names()
        self._zones = ZoneColumn.among(self._names, system)

    def sift(self, batch: Batch, x: Array, y: Array) -> dict[str, Array]:
        """It rejects them. Where such a row may be meant after all, it returns a warning with its rows."""
        self._reject_other_zones(batch)
        suspects = are_placeholders(x, y)
        if not suspects.any():
            return {}
        for value in np.unique(x[suspects]).tolist():
            if not may_be_a_point(value, *self._real_points, self._system):
                cause = tr(
                    "{value} in both columns stands for a point that was not measured", value=localised(f"{value:.12g}")
                )
                batch.reject(suspects & (x == value), self._coordinates.subject, cause)
        doubt = tr("A row such as 0;0 was placed, though it may only stand for a point that was not measured.")
        return {doubt: suspects} if len(self._real_points[0]) else {}

    def _reject_other_zones(self, batch: Batch) -> None:
        if not self._zones:
            return
        values = batch.values(self._zones.index)
        others = {value for value in set(map(str, values)) if self._zones.is_own(value) is False}
        if others and self._names_its_own_zone:
            cause = tr("another zone than the system's; put such rows in a list of their own")
            for index, value in enumerate(values):
                if str(value) in others:
                    batch.reject_one(index, self._names[self._zones.index], cause, value)

    @cached_property
    def _names_its_own_zone(self) -> bool:
        """If no row does, the column means something else."""
        zones = self._zones
        if not zones:
            return False
        return any(any(map(zones.is_own, each.values(zones.index))) for each in self._source.batches([zones.index]))

    @cached_property
    def _real_points(self) -> tuple[Array, Array]:
        found = np.empty((2, 0))
        for batch in self._source.batches(self._coordinates.indexes):
            x, y = self._coordinates.read(batch)
            found = np.hstack((found, np.array([x, y])[:, np.isfinite(x + y) & ~are_placeholders(x, y)]))
            if found.shape[1] >= _ENOUGH:
                break
        return found[0], found[1]
