"""The two ends of a line: a row's position and a far end, or a line geometry's own ends."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....core.arrays import Array
from ....core.messages import tr
from ....georef.front_ends.labels import labelled
from ....georef.rows.columns import field_index
from ....georef.transform.datum import Datum
from ....georef.versions.compat import is_null
from ..job import Job
from ..parameters.far_end import check_far_end
from .batch import FeatureBatch, batches
from .readers import FieldPositions, Positions, geometry_transformer, picked_position, to_datum
from .shapes import Points, read_line_ends, read_points


class LineEnds:
    def __init__(self, job: Job, datum: Datum) -> None:
        check_far_end(job)
        self.start = Positions(job, datum)
        self._far_end: Any = None
        if job.is_set("LAT2_FIELD"):
            self._far_end = FieldPositions(job, "LAT2_FIELD", "LON2_FIELD")
        elif job.is_set("TARGET_POINT"):
            self._far_end = _FixedPoint(*picked_position(job, "TARGET_POINT", datum))
        elif job.is_set("LAT2"):
            self._far_end = _FixedPoint(job.required_number("LAT2"), job.required_number("LON2") + job.prime_meridian)
        elif job.is_set("TARGET"):
            self._far_end = _MatchedPoints(job, datum)

    def read(self, batch: FeatureBatch) -> tuple[Array, ...]:
        """lat1, lon1, lat2, lon2."""
        if self._far_end:
            return *self.start.read_points(batch), *self._far_end.read(batch)
        x1, y1, x2, y2 = read_line_ends(batch)
        transformer, rows = self.start.transformer, Points(batch)
        return *to_datum(batch, transformer, rows, x1, y1), *to_datum(batch, transformer, rows, x2, y2)


class _FixedPoint:
    def __init__(self, lat: float, lon: float) -> None:
        self._lat, self._lon = lat, lon

    def read(self, batch: FeatureBatch) -> tuple[Array, Array]:
        return np.full(len(batch.features), self._lat), np.full(len(batch.features), self._lon)


class _MatchedPoints:
    def __init__(self, job: Job, datum: Datum) -> None:
        target = job.layer("TARGET")
        self._name = job.text("KEY_FIELD")
        self._index = field_index(job.source.fields(), "KEY_FIELD", self._name)
        target_index = field_index(target.fields(), "TARGET_KEY_FIELD", job.text("TARGET_KEY_FIELD") or self._name)
        transformer = geometry_transformer(job, datum, target, "TARGET")
        self._ends: dict[str, tuple[float, float] | str] = {}  # a position, or why there is none
        for batch in batches(target):
            if job.feedback.isCanceled():
                break
            lat, lon = to_datum(batch, transformer, Points(batch), *read_points(batch, target.wkbType()))
            for index, key in enumerate(map(_key, batch.values(target_index))):
                if key in self._ends:
                    self._ends[key] = tr("several points in {target} have this key", target=labelled("TARGET"))
                elif index in batch.faults:
                    self._ends[key] = tr("the point in {target} has no usable position", target=labelled("TARGET"))
                else:
                    self._ends[key] = lat[index], lon[index]
        self._ends[""] = tr("no value")

    def read(self, batch: FeatureBatch) -> tuple[Array, Array]:
        ends = np.full((len(batch.features), 2), np.nan)
        missing = tr("no point in {target} has this key", target=labelled("TARGET"))
        for index, key in enumerate(map(_key, batch.values(self._index))):
            end = self._ends.get(key, missing)
            if isinstance(end, str):
                batch.reject_one(index, self._name, end, key)
            else:
                ends[index] = end
        return ends[:, 0], ends[:, 1]


def _key(value: Any) -> str:
    """7, 7.0 and "7" match, whatever the two fields' types."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if is_null(value) else str(value).strip()
