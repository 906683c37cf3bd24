"""The fit of the control points as they stand, for a background task."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import geodesic
from ...core.arrays import Array
from ...core.fit.checks import MIN_POINTS
from ...core.formats.system_file import parse_system, system_text
from ...core.messages import GeodesyError, tr
from ...core.system.correction import MODELS
from ...core.work.state import AUTOMATIC, Work
from ..control import ControlFrame
from ..datum import crs_of
from ..front_end import Log
from ..labels import labelling
from ..link import Link
from .steps import Snapshot


class LiveFit(NamedTuple):
    """Arrays have a value for each point, used or not."""

    system: str  # the text of its file
    model: str
    res_m: Array
    loo_m: Array
    used: Array
    outlier: Array
    clicked: Array  # x + i·y in the map's CRS
    fitted: Array
    notes: list[str]


def fit_points(work: Work, map_crs: QgsCoordinateReferenceSystem, snapshot: Snapshot, log: Log) -> LiveFit:
    used, crs = np.array([point.used for point in work.control]), crs_of(work.control_crs)
    x, y, map_x, map_y = np.array([(point.x, point.y, point.map_x, point.map_y) for point in work.control]).T
    frame, model = ControlFrame.of(parse_system(work.system), crs, snapshot.transforms), _model(work.model, used.sum())
    lat, lon = Link(frame.datum, crs, snapshot.transforms).to_datum(map_x, map_y)
    unusable = np.flatnonzero(used & np.logical_or(*frame.out_of_range(x, y, lat, lon)))
    if unusable.size:
        name = work.control[unusable[0]].name
        raise GeodesyError(
            tr("Point {name} lies too far away for this system. Remove it, or clear its tick.", name=name)
        )
    with labelling(snapshot.labels, with_ids=False):
        result = frame.fit((x[used], y[used], lat[used], lon[used]), model, canceled=log.isCanceled)
    fitted = result.system.to_geographic(x, y, on_map=True)
    res_m = geodesic.inverse(frame.datum.ellipsoid, lat, lon, fitted.lat, fitted.lon).s12
    loo_m, outlier = res_m.copy(), np.zeros_like(used)
    loo_m[used], outlier[used] = result.loo_m, result.outlier
    to_map = Link(frame.datum, map_crs, snapshot.transforms).from_datum
    (clicked_x, clicked_y), (fitted_x, fitted_y) = to_map(lat, lon), to_map(fitted.lat, fitted.lon)
    notes = list(result.warnings)
    if outlier.any():
        notes.append(tr("They are red in the table. Move them, or clear their ticks."))
    if work.model not in (model, AUTOMATIC):
        notes.append(tr("Until there are more points, the model is: {model}.", model=tr(MODELS[model])))
    return LiveFit(
        system=system_text(result.system),
        model=model,
        res_m=res_m,
        loo_m=loo_m,
        used=used,
        outlier=outlier,
        clicked=clicked_x + 1j * clicked_y,
        fitted=fitted_x + 1j * fitted_y,
        notes=notes,
    )


def _model(wanted: str, count: int) -> str:
    if wanted == AUTOMATIC:  # two points would fit a similarity exactly, however badly they were clicked
        return "similarity" if count > MIN_POINTS["similarity"] else "shift"
    return next(each for each in (wanted, "similarity", "shift") if MIN_POINTS[each] <= count)
