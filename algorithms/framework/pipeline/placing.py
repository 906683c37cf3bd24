"""Which geometry an output gets."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ....core.arrays import Array
from ....core.system import Area, SurveySystem
from ....georef.transform.datum import Datum
from ..job import Job
from .drawing import OnGrid
from .readers import is_single_point
from .shapes import point_type

ToMap = Callable[[Array, Array], Any]


class AtPosition:
    """The input's geometry if it is on a map; otherwise a point at the row's position."""

    def __init__(self, job: Job, datum: Datum) -> None:
        self._datum = None if job.input_crs else datum
        self.crs = job.input_crs or datum.crs
        self.wkb_type = job.source.wkbType() if job.input_crs else point_type(job.source.wkbType())

    def xy(self, lat: Array, lon: Array) -> tuple[Array, Array] | None:
        return self._datum.from_degrees(lat, lon) if self._datum else None


def grid_if_wanted(job: Job, system: SurveySystem, wkb_type: Any, to_map: ToMap | None = None) -> OnGrid | None:
    """`to_map` takes the x and y of the input's geometry to the system's datum, if the rows are read from it."""
    choice = job.choice("GEOMETRY")
    if choice == "map" or (choice == "auto" and is_single_point(wkb_type)):
        return None
    area, box = None, job.source.sourceExtent()
    if to_map and box.isFinite() and not box.isNull():
        y, x = Area(box.yMinimum(), box.yMaximum(), box.xMinimum(), box.xMaximum()).lattice(2)
        north, east, _, _ = system.map_projection.forward(*to_map(x, y))
        if np.isfinite(north).all():
            area = Area.around(north, east)
    return OnGrid(job, system, area)
