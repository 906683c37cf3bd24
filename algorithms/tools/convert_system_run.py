"""The run of `convertsystem`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Tuple

from ...core import conversion
from ...core.arrays import Array
from ...core.messages import GeodesyError, tr
from ...core.system import AXES, SurveySystem
from ...core.system.accuracy import DHDN
from ...georef.front_ends.labels import labelled
from ...georef.transform.datum import Datum
from ...georef.transform.transformer import Transformer
from ..framework.job import Job
from ..framework.pipeline.batch import FeatureBatch
from ..framework.pipeline.placing import grid_if_wanted
from ..framework.pipeline.readers import LedgerCoordinates
from ..framework.pipeline.stream import Converted, Plan, stream

OnDatum = Tuple[SurveySystem, Datum]


def convert_between(job: Job, start: OnDatum, end: OnDatum, fields: Sequence[str]) -> None:
    (source, source_datum), (target, target_datum) = start, end
    ledger = LedgerCoordinates(job, source)
    between = None
    if source_datum.bare or target_datum.bare:
        if not source_datum.ellipsoid.same_as(target_datum.ellipsoid):
            raise GeodesyError(
                tr(
                    "The two systems lie on different ellipsoids, and we do not know how those lie to each other. "
                    "Set {datum} or {target_datum}.",
                    datum=labelled("DATUM"),
                    target_datum=labelled("TARGET_DATUM"),
                )
            )
    else:
        between = DatumBridge(job, source_datum, target_datum)

    def drawing_to_map(east: Array, north: Array) -> tuple[Array, ...]:
        """Roughly: the step between the datums is left out."""
        return source.to_geographic(*AXES[source.axes].from_compass(north, east), on_map=True)[:2]

    grid = grid_if_wanted(job, target, ledger.wkb_type, None if ledger.fields else drawing_to_map)
    place = grid or job.output_transformer(source_datum)

    def convert(batch: FeatureBatch) -> Converted:
        shapes, x, y = ledger.read(batch)
        lat, lon, _, _ = source.to_geographic(x, y, on_map=True)
        moved = between.cross(lat, lon) if between else (lat, lon)
        new = conversion.from_map(target, moved[0], moved[1]).outcome.result
        doubts = source.doubts(x, y)
        for warning, mask in target.doubts(new.x, new.y).items():
            doubts[warning] = doubts.get(warning, False) | mask
        xy = place.from_datum(lat, lon) if isinstance(place, Transformer) else place.xy(new.x, new.y)
        return Converted(shapes, new._asdict(), xy, doubts)

    stream(job, Plan(convert, fields, ledger.subject, ledger.wkb_type, place.crs, target.unit))


class DatumBridge:
    """From one system's datum to another's. A fit, and DHDN, keep the links that they have on the map."""

    def __init__(self, job: Job, source: Datum, target: Datum) -> None:
        # The points leave the source's datum for the CRS `meeting`, and arrive from there on the target's.
        if not (source.control_crs or source.code == DHDN):
            meeting = source.crs
        elif source.carries(target.crs):
            meeting = target.crs
        else:
            meeting = target.control_crs or target.crs
        self._leave = source.from_degrees if meeting == source.crs else job.transformer(source, meeting).from_datum
        self._arrive = target.to_degrees if meeting == target.crs else job.transformer(target, meeting).to_datum

    def cross(self, lat: Array, lon: Array) -> tuple[Array, Array]:
        return self._arrive(*self._leave(lat, lon))
