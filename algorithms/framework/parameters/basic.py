"""The kinds of parameter, and those that nearly every algorithm has."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition as Parameter,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)

from ....core.earth.angle_units import CHOSEN_ANGLE_UNITS
from ....core.earth.units import MERIDIANS
from ....core.messages import tr
from ....core.text.numbers import DECIMAL_MARKS
from ..job import PROJECT_CRS

Types = QgsProcessing.SourceType
KEYS = "classical_geodesy_keys"


class Choice(QgsProcessingParameterEnum):
    """A drop-down that also takes each choice's key, as in SYSTEM=prussia-18."""

    def __init__(self, name: str, description: str, labels: Mapping[str, str], default: str = "") -> None:
        self.keys = list(labels)
        options = [tr(label) for label in labels.values()]
        super().__init__(name, description, options, defaultValue=self.keys.index(default) if default else 0)
        self.setHelp(tr("Keys for scripts: {keys}", keys=", ".join(self.keys)))
        self.setMetadata({KEYS: self.keys})  # for copies that QGIS makes, which are plain drop-downs

    def checkValueIsAcceptable(self, value: Any, context: QgsProcessingContext | None = None) -> bool:
        return (isinstance(value, str) and value in self.keys) or bool(super().checkValueIsAcceptable(value, context))

    def valueAsPythonString(self, value: Any, context: QgsProcessingContext) -> str:
        is_key = isinstance(value, str) and value in self.keys
        return repr(value) if is_key else str(super().valueAsPythonString(value, context))


class Typed(QgsProcessingParameterString):
    """A number or angle as text, so that it can be written as the books have it."""

    def __init__(self, name: str, description: str, role: str, default: str | None = None, example: str = "") -> None:
        """`role` is "length", "number" or an angle's. An `example` fills the dialog but is no default for scripts."""
        super().__init__(name, description, default, optional=default is None)
        self.role = role
        if example:
            self.setGuiDefaultValueOverride(example)


def advanced(parameter: Parameter) -> Parameter:
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagAdvanced)
    return parameter


def optional(parameter: Parameter) -> Parameter:
    """A parameter that is added to a released algorithm must be optional, or QGIS calls saved models invalid."""
    parameter.setFlags(parameter.flags() | Parameter.Flag.FlagOptional)
    return parameter


def labels_of(table: Mapping[str, Any]) -> dict[str, str]:
    return {key: entry.name for key, entry in table.items()}


def with_custom(labels: Mapping[str, str], after: str) -> dict[str, str]:
    return inserted(labels, "custom", tr("Custom (see the advanced parameters)"), after)


def inserted(labels: Mapping[str, str], key: str, label: str, after: str) -> dict[str, str]:
    """At a fixed place, so that entries added later shift no saved index."""
    items = list(labels.items())
    items.insert(list(labels).index(after) + 1, (key, label))
    return dict(items)


def source(description: str, *types: Any) -> Parameter:
    return QgsProcessingParameterFeatureSource("INPUT", description, list(types or [Types.TypeVector]))


def field(name: str, description: str, parent: str = "INPUT") -> Parameter:
    return QgsProcessingParameterField(name, description, parentLayerParameterName=parent, optional=True)


def flag(name: str, description: str, default: bool = False) -> Parameter:
    return QgsProcessingParameterBoolean(name, description, default)


def sink(description: str, kind: Any = Types.TypeVectorAnyGeometry) -> Parameter:
    return QgsProcessingParameterFeatureSink("OUTPUT", description, kind)


def target_crs() -> Parameter:
    # Optional, because QGIS 3.22 otherwise demands a value in spite of the default.
    return from_the_projects_crs(
        QgsProcessingParameterCrs("TARGET_CRS", tr("CRS of the result"), "EPSG:4326", optional=True)
    )


def from_the_projects_crs(parameter: Parameter) -> Parameter:
    """A dialog then starts with the project's CRS. Scripts keep the parameter's own default."""
    parameter.setGuiDefaultValueOverride(PROJECT_CRS)
    return parameter


def unit_length(prefix: str = "") -> Parameter:
    return advanced(Typed(prefix + "UNIT_LENGTH", tr("Custom unit: its length (m)"), "number"))


def meridian() -> Parameter:
    return advanced(Choice("MERIDIAN", tr("Longitudes count from"), labels_of(MERIDIANS)))


def angle_unit() -> Parameter:
    return advanced(
        optional(Choice("ANGLE_UNIT", tr("Unit of azimuths and directions"), labels_of(CHOSEN_ANGLE_UNITS)))
    )


def dms() -> Parameter:
    return advanced(flag("DMS", tr("Add degrees, minutes and seconds")))


def decimal() -> Parameter:
    return advanced(Choice("DECIMAL", tr("Decimal mark of numbers in text"), DECIMAL_MARKS))


def prefix() -> Parameter:
    return advanced(QgsProcessingParameterString("PREFIX", tr("Prefix of the new fields"), optional=True))


def rejected() -> Parameter:
    return QgsProcessingParameterFeatureSink("REJECTED", tr("Rejected rows"), Types.TypeVector, optional=True)


def report(description: str, by_default: bool = False) -> Parameter:
    return QgsProcessingParameterFileDestination(
        "REPORT", description, tr("HTML files (*.html)"), optional=True, createByDefault=by_default
    )


def position_fields() -> Iterator[Parameter]:
    yield advanced(field("LAT_FIELD", tr("Latitude from a field")))
    yield advanced(field("LON_FIELD", tr("Longitude from a field")))


def ledger_fields() -> Iterator[Parameter]:
    yield field("X_FIELD", tr("Field of the abscissa x (usually north)"))
    yield field("Y_FIELD", tr("Field of the ordinate y (usually east)"))


def geometry_parameter() -> Parameter:
    labels = {
        "auto": tr("Points stay on the map; lines and polygons are drawn in x and y"),
        "map": tr("Everything stays on the map"),
        "grid": tr("Everything is drawn in x and y"),
    }
    return advanced(Choice("GEOMETRY", tr("Geometry of the result"), labels))
