"""One typed or picked point as a table of one row, which then takes the same way as any layer."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsRectangle,
    QgsWkbTypes,
)

from ....core.messages import GeodesyError, tr
from ....core.system.accuracy import WGS84
from ....core.text.lengths import split_length
from ....georef.compat import make_fields
from ....georef.labels import labelled
from ..job import Job
from .batch import Batch, BatchSource

_WAYS = (("INPUT",), ("POINT",), ("LAT", "LON"), ("X", "Y"), ("U", "LAM"))


class TypedSource(BatchSource):
    """It has the methods of a layer that the pipeline calls."""

    def __init__(self, values: dict[str, Any], geometry: QgsGeometry, crs: QgsCoordinateReferenceSystem) -> None:
        self._values, self._geometry, self._crs = values, geometry, crs

    def fields(self) -> QgsFields:
        return make_fields({name: type(value) for name, value in self._values.items()})

    def featureCount(self) -> int:
        return 1

    def wkbType(self) -> Any:
        return QgsWkbTypes.Type.NoGeometry if self._geometry.isNull() else QgsWkbTypes.Type.Point

    def sourceCrs(self) -> QgsCoordinateReferenceSystem:
        return self._crs

    def sourceExtent(self) -> QgsRectangle:
        return self._geometry.boundingBox()

    def batches(self) -> Iterator[Batch]:
        feature = QgsFeature(self.fields())
        feature.setAttributes(list(self._values.values()))
        feature.setGeometry(self._geometry)
        yield Batch([feature], [1])


def take_typed_point(job: Job) -> None:
    """If the algorithm was given one in the place of its INPUT, that becomes the run's source."""
    offered = [way for way in _WAYS if job.has(way[0])]
    given = [way for way in offered if job.all_or_none(*way)]
    if len(given) != 1:
        ways = "; ".join(labelled(*way) for way in given or offered)
        if given:
            raise GeodesyError(tr("The points are given in several ways. Keep only one of these: {ways}.", ways=ways))
        raise GeodesyError(tr("Choose a layer, or type one point. Set one of these: {ways}.", ways=ways))
    if given == [("INPUT",)]:
        return
    _forget_the_fields(job)
    if given == [("POINT",)]:
        point, crs = job.point("POINT", QgsCoordinateReferenceSystem(WGS84))
        job.source = TypedSource({}, QgsGeometry.fromPointXY(point), crs)
    else:
        names = {parameter: _field_name(job, parameter) for parameter in given[0]}
        values = {name: _value(job, parameter) for parameter, name in names.items()}
        job.source = TypedSource(values, QgsGeometry(), QgsCoordinateReferenceSystem())
        job.values = {**job.values, **{f"{parameter}_FIELD": name for parameter, name in names.items()}}


def _forget_the_fields(job: Job) -> None:
    """A dialog may still hand on those of a layer that was chosen before."""
    definitions = job.algorithm.parameterDefinitions()
    of_the_input = [
        each.name() for each in definitions if each.type() == "field" and "INPUT" in each.dependsOnOtherParameters()
    ]
    job.values = {**job.values, **dict.fromkeys(of_the_input)}


def _field_name(job: Job, parameter: str) -> str:
    """The results keep their own names."""
    name = parameter.lower()
    return f"{name}_typed" if name in job.algorithm.FIELDS else name


def _value(job: Job, parameter: str) -> float | str:
    """A length with its unit stays text, as only the run knows the unit that it is wanted in."""
    text = job.text(parameter)
    return text if split_length(text) and parameter in ("X", "Y") else job.required_number(parameter)
