"""The ways to give the far end of a line."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProcessingParameterFeatureSource, QgsProcessingParameterPoint, QgsWkbTypes

from ....core.messages import GeodesyError, tr
from ....georef.labels import labelled
from ..job import Job
from .basic import Parameter, Types, advanced, field, position_fields

_WAYS = (("LAT2_FIELD", "LON2_FIELD"), ("TARGET_POINT",), ("TARGET", "KEY_FIELD"))


def far_end_parameters() -> Iterator[Parameter]:
    yield field("LAT2_FIELD", tr("Far end: latitude field"))
    yield field("LON2_FIELD", tr("Far end: longitude field"))
    yield QgsProcessingParameterPoint("TARGET_POINT", tr("Far end: one point for all rows"), optional=True)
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
        raise GeodesyError(
            tr(
                "Give the far end in one way: {lat2_field} and {lon2_field}, {target_point}, {target} with "
                "{key_field}, or a line layer.",
                lat2_field=labelled("LAT2_FIELD"),
                lon2_field=labelled("LON2_FIELD"),
                target_point=labelled("TARGET_POINT"),
                target=labelled("TARGET"),
                key_field=labelled("KEY_FIELD"),
            )
        )
