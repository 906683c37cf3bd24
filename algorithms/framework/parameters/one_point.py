"""One point, typed or picked on the map, in the place of a layer."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsMemoryProviderUtils,
    QgsProcessingAlgorithm,
    QgsProcessingParameterPoint,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ....core.messages import GeodesyError, tr
from ....core.system.accuracy import WGS84
from ....core.text.lengths import split_length
from ....georef.front_ends.labels import labelled
from ....georef.versions.compat import make_fields
from ..job import Job
from .basic import Parameter, Typed, optional

_WAYS = (("INPUT",), ("POINT",), ("LAT", "LON"), ("X", "Y"), ("U", "LAM"))


def or_a_position(layer: Parameter) -> Iterator[Parameter]:
    yield optional(layer)
    yield QgsProcessingParameterPoint("POINT", tr("One point: on the map"), optional=True)
    yield Typed("LAT", tr("One point: latitude"), "latitude")
    yield Typed("LON", tr("One point: longitude"), "longitude")


def or_x_and_y(layer: Parameter) -> Iterator[Parameter]:
    yield optional(layer)
    yield Typed("X", tr("One point: abscissa x"), "length")
    yield Typed("Y", tr("One point: ordinate y"), "length")


def or_u_and_lambda(layer: Parameter) -> Iterator[Parameter]:
    yield optional(layer)
    yield Typed("U", tr("One point: latitude u"), "latitude")
    yield Typed("LAM", tr("One point: longitude λ"), "longitude")


def takes_one_point(algorithm: QgsProcessingAlgorithm) -> bool:
    return any(algorithm.parameterDefinition(way[0]) for way in _WAYS[1:])


def take_typed_point(job: Job) -> None:
    """If the algorithm was given one in the place of its INPUT, that becomes a layer of one row."""
    if not takes_one_point(job.algorithm):
        return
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
        layer = _layer_of_one_row({}, QgsGeometry.fromPointXY(point), crs)
    else:
        names = {parameter: _field_name(job, parameter) for parameter in given[0]}
        values = {name: _value(job, parameter) for parameter, name in names.items()}
        layer = _layer_of_one_row(values, QgsGeometry(), QgsCoordinateReferenceSystem())
        job.values = {**job.values, **{f"{parameter}_FIELD": name for parameter, name in names.items()}}
    job.values, job.is_for_one_point = {**job.values, "INPUT": layer}, True


def _layer_of_one_row(
    values: dict[str, Any], geometry: QgsGeometry, crs: QgsCoordinateReferenceSystem
) -> QgsVectorLayer:
    fields = make_fields({name: type(value) for name, value in values.items()})
    wkb_type = QgsWkbTypes.Type.NoGeometry if geometry.isNull() else QgsWkbTypes.Type.Point
    layer, feature = QgsMemoryProviderUtils.createMemoryLayer("typed", fields, wkb_type, crs), QgsFeature(fields)
    feature.setAttributes(list(values.values()))
    feature.setGeometry(geometry)
    layer.dataProvider().addFeature(feature)
    return layer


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
