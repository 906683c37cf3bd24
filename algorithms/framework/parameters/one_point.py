"""One point, typed or picked on the map, in the place of a layer."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsProcessingParameterPoint

from ....core.messages import tr
from .basic import Parameter, Typed, optional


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
