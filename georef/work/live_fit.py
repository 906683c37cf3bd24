"""The fit of the control points as they stand, for a background task."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import geodesic
from ...core.arrays import Array
from ...core.fit.checks import COLLINEAR, MIN_POINTS, width_of
from ...core.formats.system_file import parse_system, system_text
from ...core.identify.header_hints import Hints
from ...core.messages import GeodesyError, tr
from ...core.system import SurveySystem
from ...core.system.correction import MODELS
from ...core.system.distance_words import rough_distance
from ...core.work.state import AUTOMATIC
from ..fit.fitter import Fitter
from ..front_ends.channel import TaskFeedback
from ..transform.datum import crs_of
from ..transform.transformer import Transformer
from .snapshot import Snapshot
from .used_points import UsedPoints

_TOO_FEW_TO_TURN = 3  # if one of them is wrong


class LiveFit(NamedTuple):
    """Arrays have a value for each point, used or not."""

    system: str  # the text of its file
    base: str  # the same before the fit
    model: str
    res_m: Array
    loo_m: Array
    used: Array
    outlier: Array
    clicked: Array  # x + i·y in the map's CRS
    fitted: Array
    may_be_mirrored: bool  # nothing but the list's shape can tell
    notes: list[str]


class NoSystem(NamedTuple):
    """The points are too few to place the list."""

    notes: list[str]


class Exchange:
    """The points show a system whose x is the list's y."""


def fit_points(
    columns: tuple[str, str],
    map_crs: QgsCoordinateReferenceSystem,
    snapshot: Snapshot,
    feedback: TaskFeedback,
) -> LiveFit | NoSystem | Exchange:
    """Where the work has no system, or they contradict the one that was found, the points themselves tell it."""
    work = snapshot.work
    points = UsedPoints(work, snapshot.transforms)
    system, notes = parse_system(work.system) if work.system else None, []
    was_found = any(option.system == work.system for option in work.options)
    if system and (was_found or system.is_a_guess) and (miss := points.contradiction(system)):
        notes.append(
            tr(
                "Your control points lie {distance} from where {system} puts them, so that system was dropped. If you "
                "misclicked, move the point or undo.",
                distance=rough_distance(miss),
                system=tr(system.name),
            )
        )
        system = None
    if not system:
        system, is_swapped = points.system(Hints.of(*columns))
        if is_swapped:
            return Exchange()
    if not system:
        return NoSystem([*notes, tr("No known system fits so far. A second point will put the list on the map.")])
    fit = _fit(system, map_crs, snapshot, feedback)
    return fit._replace(notes=[*notes, *fit.notes])


def _fit(
    system: SurveySystem, map_crs: QgsCoordinateReferenceSystem, snapshot: Snapshot, feedback: TaskFeedback
) -> LiveFit:
    work = snapshot.work
    used, crs = np.array([point.used for point in work.control]), crs_of(work.control_crs)
    x, y, map_x, map_y = np.array([(point.x, point.y, point.map_x, point.map_y) for point in work.control]).T
    fitter, model = Fitter.of(system, crs, snapshot.transforms), _model(work.model, used.sum(), system.is_plane)
    lat, lon = Transformer(fitter.datum, crs, snapshot.transforms).to_datum(map_x, map_y)
    unusable = np.flatnonzero(used & np.logical_or(*fitter.out_of_range(x, y, lat, lon)))
    if unusable.size:
        name = work.control[unusable[0]].name
        raise GeodesyError(
            tr("Point {name} lies too far away for this system. Remove it, or clear its tick.", name=name)
        )
    with snapshot.in_the_panels_words():
        points = x[used], y[used], lat[used], lon[used]
        result = fitter.fit(points, model, canceled=feedback.isCanceled)
        if work.model == AUTOMATIC and result.outlier.any() and used.sum() == _TOO_FEW_TO_TURN:
            model = "shift"  # so that the misses point at the wrong one
            result = fitter.fit(points, model, canceled=feedback.isCanceled)
    fitted = result.system.to_geographic(x, y, on_map=True)
    res_m = geodesic.inverse(fitter.datum.ellipsoid, lat, lon, fitted.lat, fitted.lon).s12
    loo_m, outlier = res_m.copy(), np.zeros_like(used)
    loo_m[used], outlier[used] = result.loo_m, result.outlier
    to_map = Transformer(fitter.datum, map_crs, snapshot.transforms).from_datum
    (clicked_x, clicked_y), (fitted_x, fitted_y) = to_map(lat, lon), to_map(fitted.lat, fitted.lon)
    notes = list(result.warnings)
    if outlier.any():
        notes.append(tr("They are red in the table. Move them, or clear their ticks."))
    if work.model not in (model, AUTOMATIC):
        notes.append(tr("Until there are more points, the model is: {model}.", model=tr(MODELS[model])))
    return LiveFit(
        system=system_text(result.system),
        base=system_text(system),
        model=model,
        res_m=res_m,
        loo_m=loo_m,
        used=used,
        outlier=outlier,
        clicked=clicked_x + 1j * clicked_y,
        fitted=fitted_x + 1j * fitted_y,
        may_be_mirrored=system.is_plane and width_of(result.north + 1j * result.east) < COLLINEAR,
        notes=notes,
    )


def _model(wanted: str, count: int, is_plane: bool) -> str:
    if is_plane and wanted in (AUTOMATIC, "shift"):  # nothing else tells its turn
        return "similarity"
    if wanted == AUTOMATIC:  # two points would fit a similarity exactly, however badly they were clicked
        return "similarity" if count > MIN_POINTS["similarity"] else "shift"
    return next(each for each in (wanted, "similarity", "shift") if MIN_POINTS[each] <= count)
