"""Which geometry an output gets."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ....core.arrays import Array
from ....core.messages import tr
from ....core.system import AXES, Area, SurveySystem
from ....georef.datum import Datum
from ....georef.grid_crs import GOOD_ENOUGH, Keeps, grid_crs
from ..job import Job
from ..parameters.basic import Choice, Parameter, advanced
from .destination import suffix_of
from .readers import is_single_point
from .shapes import point_type

ToMap = Callable[[Array, Array], Any]
_WITHOUT_DATUM_SHIFT = (".shp", ".tab", ".mif")


class AtPosition:
    """The input's geometry if it is on a map; otherwise a point at the row's position."""

    def __init__(self, job: Job, datum: Datum) -> None:
        self._datum = None if job.input_crs else datum
        self.crs = job.input_crs or datum.crs
        self.wkb_type = job.source.wkbType() if job.input_crs else point_type(job.source.wkbType())

    def xy(self, lat: Array, lon: Array) -> tuple[Array, Array] | None:
        return self._datum.from_degrees(lat, lon) if self._datum else None


class OnGrid:
    """A drawing in ledger coordinates, with the CRS that shows it in its place."""

    def __init__(self, job: Job, system: SurveySystem, area: Area | None) -> None:
        no_shift = suffix_of(job.destination("OUTPUT")) in _WITHOUT_DATUM_SHIFT
        found = grid_crs(system, Keeps.NO_SHIFT if no_shift else Keeps.SHIFT_OF_UNNAMED_DATUM, area)
        job.log(tr("The geometry is drawn in ledger coordinates: east and north, in the system's unit."))
        (job.log if found.deviation <= GOOD_ENOUGH else job.warn)(found.describe())
        job.warn(found.describe_drift())
        self.crs = found.crs
        self._axes = AXES[system.axes]

    def xy(self, x: Array, y: Array) -> tuple[Array, Array]:
        north, east = self._axes.to_compass(x, y)
        return east, north


def geometry_parameter() -> Parameter:
    labels = {
        "auto": tr("Points stay on the map; lines and polygons are drawn in x and y"),
        "map": tr("Everything stays on the map"),
        "grid": tr("Everything is drawn in x and y"),
    }
    return advanced(Choice("GEOMETRY", tr("Geometry of the result"), labels))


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
