"""Write the bundled models. Run it on the oldest supported QGIS, so that every later one opens them."""

from __future__ import annotations

from typing import Any

from checkout import import_package, leave, start_qgis
from qgis.core import (
    QgsApplication,
    QgsProcessing,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource as Source,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterString,
)
from qgis.PyQt.QtCore import QPointF

import_package()
from classical_geodesy.algorithms.framework.parameters import basic  # noqa: E402
from classical_geodesy.core.messages import mark  # noqa: E402
from classical_geodesy.provider.models import model_path, system_choice  # noqa: E402

given = Source.fromModelParameter
DHDN = "EPSG:4314"
RELEASED_OUTPUTS = {"List on the map": "Ledger on the map"}  # by title: the names that users' scripts hold
READING = ("ENCODING", "SEPARATOR", "DECIMAL", "HEADER_ROW", "WORKSHEET", "BLOCKS")


def result_of(step: str) -> Source:
    return Source.fromChildOutput(step, "OUTPUT")


class Builder:
    def __init__(self, name: str, title: str, description: str, *parameters: Any) -> None:
        self.name = name
        self.model = QgsProcessingModelAlgorithm(title, "Classical Geodesy")
        self.model.setHelpContent({"ALG_DESC": description})
        for index, parameter in enumerate(parameters):
            component = QgsProcessingModelParameter(parameter.name())
            component.setPosition(QPointF(130, 60 + 55 * index))
            parameter.setMetadata({})  # a model file must not name our modules
            self.model.addModelParameter(parameter, component)
        self.model.setParameterOrder([parameter.name() for parameter in parameters])

    def step(self, name: str, algorithm: str, outputs: dict[str, str] | None = None, **values: Any) -> None:
        child = QgsProcessingModelChildAlgorithm(algorithm if ":" in algorithm else f"classicalgeodesy:{algorithm}")
        child.setChildId(name)
        child.setDescription(child.algorithm().displayName())
        top = 90 + 130 * len(self.model.childAlgorithms())
        child.setPosition(QPointF(480, top))
        # The modeler wants a value for every parameter that is not optional, default or no default.
        definitions = child.algorithm().parameterDefinitions()
        defaults = {
            entry.name(): entry.defaultValue()
            for entry in definitions
            if not entry.flags() & entry.Flag.FlagOptional and not entry.isDestination()
        }
        for parameter, value in {**defaults, **values}.items():
            child.addParameterSources(
                parameter, [value if isinstance(value, Source) else Source.fromStaticValue(value)]
            )
        boxes = {}
        for index, (output, title) in enumerate((outputs or {}).items()):
            key = RELEASED_OUTPUTS.get(title, title)
            box = boxes[key] = QgsProcessingModelOutput(key, title)
            box.setChildId(name)
            box.setChildOutputName(output)
            box.setPosition(QPointF(780, top + 45 + 55 * index))
        child.setModelOutputs(boxes)
        self.model.addChildAlgorithm(child)

    def save(self) -> None:
        self.model.updateDestinationParameters()
        if not self.model.toFile(model_path(self.name)):
            raise SystemExit(f"Cannot write {self.name}")


def ledger_to_map() -> None:
    reading = [own_parameter("readledger", name) for name in READING]
    placing = [own_parameter("fromsystem", name) for name in ("UNIT", "UNIT_LENGTH", "AXES")]
    # The table does not exist yet, so its fields are typed.
    fields = [
        QgsProcessingParameterString(each.name(), each.description(), optional=True) for each in basic.ledger_fields()
    ]
    builder = Builder(
        "ledgertomap",
        mark("List to map layer"),
        mark(
            "Reads a list and puts its points on the map. If the headers do not name x and y, type the names "
            "of their columns: field_2 is the second column of a file without a header."
        ),
        QgsProcessingParameterFile("FILE", "File of the list"),
        system_choice("ledgertomap"),
        QgsProcessingParameterFile("SYSTEM_FILE", "System file", optional=True),
        basic.target_crs(),
        *fields,
        *reading,
        *placing,
    )
    builder.step(
        "read",
        "readledger",
        {"REJECTED": mark("Unreadable rows")},
        **{name: given(name) for name in ("FILE", *READING)},
    )
    passed_on = ("SYSTEM", "SYSTEM_FILE", "TARGET_CRS", "DECIMAL", *(each.name() for each in (*fields, *placing)))
    builder.step(
        "place",
        "fromsystem",
        {"OUTPUT": mark("List on the map"), "REJECTED": "Rejected rows"},
        INPUT=result_of("read"),
        **{name: given(name) for name in passed_on},
    )
    builder.save()


def own_parameter(algorithm: str, name: str) -> Any:
    return (
        QgsApplication.processingRegistry()
        .algorithmById(f"classicalgeodesy:{algorithm}")
        .parameterDefinition(name)
        .clone()
    )


def soldner_to_transverse() -> None:
    builder = Builder(
        "soldnertotransverse",
        mark("Soldner to transverse axis, with line reductions"),
        mark("Converts Soldner points to the Dessau system, joins them in their order, and reduces each leg."),
        basic.source("List"),
        *basic.ledger_fields(),
        system_choice("soldnertotransverse"),
    )
    builder.step(
        "convert",
        "convertsystem",
        {"OUTPUT": "Transverse-axis coordinates"},
        **{name: given(name) for name in ("INPUT", "X_FIELD", "Y_FIELD", "SYSTEM")},
        TARGET_SYSTEM=index_of("convertsystem", "TARGET_SYSTEM", "dessau"),
        TARGET_CRS=DHDN,
        PREFIX="t_",
    )
    builder.step("join", "native:pointstopath", INPUT=result_of("convert"))
    builder.step("legs", "native:explodelines", INPUT=result_of("join"))
    dessau = index_of("reducelines", "SYSTEM", "dessau")
    builder.step("reduce", "reducelines", {"OUTPUT": "Line reductions"}, INPUT=result_of("legs"), SYSTEM=dessau)
    builder.save()


def gauss_round_trip() -> None:
    builder = Builder(
        "gaussroundtrip",
        mark("Ellipsoid to Gauss sphere and back"),
        mark("Takes points on DHDN to Gauss's sphere and back. The field close_s12 is the closing error in metres."),
        QgsProcessingParameterFeatureSource("INPUT", "Points", [QgsProcessing.SourceType.TypeVectorPoint]),
    )
    builder.step("start", "native:addxyfields", INPUT=given("INPUT"), CRS=DHDN, PREFIX="start_")
    builder.step("there", "togausssphere", INPUT=result_of("start"), PREFIX="g_")
    builder.step(
        "back",
        "fromgausssphere",
        INPUT=result_of("there"),
        U_FIELD="g_u",
        LAM_FIELD="g_lam",
        TARGET_CRS=DHDN,
        PREFIX="back_",
    )
    builder.step(
        "close",
        "geodesicinverse",
        {"OUTPUT": mark("Closing errors")},
        INPUT=result_of("back"),
        LAT2_FIELD="start_y",
        LON2_FIELD="start_x",
        PREFIX="close_",
    )
    builder.save()


def index_of(algorithm: str, parameter: str, key: str) -> int:
    definition = QgsApplication.processingRegistry().algorithmById(f"classicalgeodesy:{algorithm}")
    return int(definition.parameterDefinition(parameter).keys.index(key))


if __name__ == "__main__":
    start_qgis()
    ledger_to_map()
    soldner_to_transverse()
    gauss_round_trip()
    leave()
