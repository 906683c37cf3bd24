"""The ways to give the far end of a line."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProcessingParameterFeatureSource, QgsProcessingParameterPoint, QgsWkbTypes

from ....core.messages import GeodesyError, tr
from ....georef.front_ends.labels import labelled
from ..job import Job
from .basic import Parameter, Typed, Types, advanced, field, position_fields

_WAYS = (("TARGET_POINT",), ("LAT2", "LON2"), ("LAT2_FIELD", "LON2_FIELD"), ("TARGET", "KEY_FIELD"))


def far_end_parameters() -> Iterator[Parameter]:
    yield QgsProcessingParameterPoint("TARGET_POINT", tr("Far end: on the map"), optional=True)
    yield Typed("LAT2", tr("Far end: latitude"), "latitude")
    yield Typed("LON2", tr("Far end: longitude"), "longitude")
    yield advanced(field("LAT2_FIELD", tr("Far end: latitude field")))
    yield advanced(field("LON2_FIELD", tr("Far end: longitude field")))
    yield advanced(
        QgsProcessingParameterFeatureSource(
            "TARGET", tr("Far end: a layer of points"), [Types.TypeVectorPoint], optional=True
        )
    )
    yield advanced(field("KEY_FIELD", tr("Field that names the far end")))
    yield advanced(field("TARGET_KEY_FIELD", tr("Matching field of the far ends"), "TARGET"))
    yield from position_fields()


def is_line_layer(job: Job) -> bool:
    return bool(QgsWkbTypes.geometryType(job.source.wkbType()) == QgsWkbTypes.GeometryType.LineGeometry)


def check_far_end(job: Job) -> None:
    ways = sum(job.all_or_none(*names) for names in _WAYS)
    if ways > 1 or (not ways and (job.is_set("LAT_FIELD") or not is_line_layer(job))):
        offered = "; ".join(labelled(*names) for names in _WAYS)
        raise GeodesyError(tr("Give the far end in one way: {ways}; or a line layer.", ways=offered))
