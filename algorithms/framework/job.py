"""One run of an algorithm: its parameter values and its results."""

from __future__ import annotations

import math
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsPointXY,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsWkbTypes,
)

from ...core.catalogue import lengths_of
from ...core.earth.units import MERIDIANS, UNIT_LENGTH_RANGE
from ...core.messages import GeodesyError, out_of_range, shorten, tr
from ...core.system import SurveySystem
from ...core.text.angle_readings import Angles
from ...core.text.lengths import Lengths, numbers_in
from ...core.text.numbers import MarkEvidence, parse_number
from ...georef.front_ends.labels import labelled
from ...georef.front_ends.run_log import RunLog
from ...georef.transform.datum import Datum
from ...georef.transform.transformer import Transformer
from ...georef.versions.compat import is_null

if TYPE_CHECKING:
    from collections.abc import Iterator

    from .presentation import Presentation

PROJECT_CRS = "ProjectCrs"


class Job:
    """A parameter that the algorithm does not have reads as unset."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        values: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None = None,
    ) -> None:
        self.algorithm = algorithm
        self.values = values
        self.context = context
        self.feedback = QgsProcessingFeedback() if feedback is None else feedback
        self.log = RunLog(self.feedback)
        self.results: dict[str, Any] = {}
        self.presentations: list[Presentation] = []
        self.settled: set[str] = set()  # choices that the run has made for itself, which no column overrules
        self.is_for_one_point = False  # which was typed in the place of a layer
        self.answer: list[str] = []  # the results of a run for one point, in words

    @contextmanager
    def blame(self, *names: str, value: str = "") -> Iterator[None]:
        """Name the parameters, and what was typed, in any error raised inside."""
        try:
            yield
        except GeodesyError as error:
            typed = f" “{shorten(value)}”" if value else ""
            raise GeodesyError(f"{labelled(*names)}{typed}: {error}") from error

    def has(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def is_set(self, name: str) -> bool:
        value = self.values.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):  # batch mode passes a skipped output as an empty one
            value = self.destination(name)
        return self.has(name) and not is_null(value) and not (isinstance(value, str) and not value.strip())

    def all_or_none(self, *parameters: str) -> bool:
        """Whether these parameters are set. It is an error to set only some."""
        count = sum(map(self.is_set, parameters))
        if 0 < count < len(parameters):
            raise GeodesyError(tr("Set all or none of {names}.", names=labelled(*parameters)))
        return count > 0

    def text(self, name: str) -> str:
        return str(self.algorithm.parameterAsString(self.values, name, self.context)) if self.has(name) else ""

    def flag(self, name: str, absent: bool = False) -> bool:
        return bool(self.algorithm.parameterAsBoolean(self.values, name, self.context)) if self.has(name) else absent

    def choice(self, name: str, absent: str = "") -> str:
        """The key of the choice."""
        if not self.has(name):
            return absent
        definition, value = self.algorithm.parameterDefinition(name), self.values.get(name)
        if isinstance(value, str) and value in definition.keys:
            return value
        if self.is_set(name) and not definition.checkValueIsAcceptable(value, self.context):
            raise GeodesyError(f"{labelled(name)}: {shorten(value)}? {definition.help()}")
        return str(definition.keys[self.algorithm.parameterAsEnum(self.values, name, self.context)])

    def is_chosen(self, name: str) -> bool:
        """Whether a choice was not left alone. A dialog hands on the default too, but never by its key."""
        if name in self.settled or not self.is_set(name):
            return name in self.settled
        definition, key = self.algorithm.parameterDefinition(name), self.choice(name)
        return key != "system" and (self.values[name] == key or key != definition.keys[definition.defaultValue()])

    def angles(self, role: str) -> Angles:
        """How the run reads them. ANGLE_UNIT is for directions, not for positions."""
        if role == "latitude":
            return Angles(role, tell=self.log.heed)
        if role == "longitude":
            meridian, is_chosen = self.choice("MERIDIAN", "greenwich"), self.is_chosen("MERIDIAN")
            return Angles(role, meridian=meridian, is_meridian_chosen=is_chosen, tell=self.log.heed)
        return Angles(role, self.choice("ANGLE_UNIT", "degree"), self.is_chosen("ANGLE_UNIT"), tell=self.log.heed)

    def lengths(self, system: SurveySystem | None = None, prefix: str = "") -> Lengths:
        """How the run reads them: in the system's unit, or without a system in UNIT."""
        lengths = lengths_of(system) if system else Lengths(*self.unit())
        return replace(lengths, is_chosen=self.is_chosen(prefix + "UNIT"), tell=self.log.heed)

    def number(self, name: str, lengths: Lengths | None = None) -> float | None:
        """A `Typed` parameter's value, angles in degrees and lengths in the unit of `lengths`; None if it is empty."""
        text, role = self.text(name), self.algorithm.parameterDefinition(name).role
        if not text.strip():
            return None
        value = self.values.get(name)
        decimal = "point" if isinstance(value, (int, float)) else self.choice("DECIMAL", "auto")
        with self.blame(name, value=text):
            if role not in ("length", "number"):
                return self.angles(role).parse(text)
            if role == "number":
                return parse_number(text, decimal)
            if decimal == "auto":
                self.log.warn(MarkEvidence(numbers_in(text)).decide(name)[1])
            # Until the unit is known, only the spelling can be checked.
            return lengths.parse(text, decimal) if lengths else parse_number(numbers_in(text)[0], decimal)

    def required_number(
        self, name: str, low: float = -math.inf, high: float = math.inf, lengths: Lengths | None = None
    ) -> float:
        value = self.number(name, lengths)
        if value is None:
            raise GeodesyError(tr("{name} must be set.", name=labelled(name)))
        if not low <= value <= high:
            raise out_of_range(labelled(name), low, high)
        return value

    def unit(self, prefix: str = "") -> tuple[str, float | None]:
        """The key of UNIT, and the length in metres of a custom one."""
        key, length = self.choice(prefix + "UNIT"), prefix + "UNIT_LENGTH"
        if key == "custom":
            return key, self.required_number(length, *UNIT_LENGTH_RANGE)
        self.refuse_unused(prefix + "UNIT", length)
        return key, None

    def refuse_unused(self, choice: str, *names: str) -> None:
        """A setting that would change nothing is a mistake worth naming."""
        unused = [name for name in names if self.is_set(name)]
        if unused:
            raise GeodesyError(
                tr(
                    "{name} is set, but applies only if {choice} is custom.",
                    name=labelled(unused[0]),
                    choice=labelled(choice),
                )
            )

    def crs(self, name: str) -> QgsCoordinateReferenceSystem | None:
        """None if the parameter is optional and empty."""
        if not self.has(name):
            return None
        crs = self.algorithm.parameterAsCrs(self.values, name, self.context)
        default = self.algorithm.parameterDefinition(name).defaultValue()
        if not crs.isValid() and default and self._asks_for_a_missing_project_crs(name):
            self.log.info(tr("The project has no CRS, so the result is in {crs}.", crs=default))
            return QgsCoordinateReferenceSystem(default)
        if crs.isValid():
            return crs
        # A dialog passes an empty choice on as an invalid CRS.
        is_empty = not self.is_set(name) or isinstance(self.values[name], QgsCoordinateReferenceSystem)
        if is_empty and not default:
            return None
        raise GeodesyError(tr("{name} is no valid CRS. Choose one from the list.", name=labelled(name)))

    def _asks_for_a_missing_project_crs(self, name: str) -> bool:
        """A dialog hands the project's CRS on by a word, or as the CRS itself."""
        value, project = self.values.get(name), self.context.project()
        if isinstance(value, QgsCoordinateReferenceSystem):
            return project is not None and not project.crs().isValid()
        return isinstance(value, str) and value == PROJECT_CRS

    def point(
        self, name: str, usual_crs: QgsCoordinateReferenceSystem
    ) -> tuple[QgsPointXY, QgsCoordinateReferenceSystem]:
        """The point and its CRS: its own or the project's, and failing those the input's or `usual_crs`."""
        crs = self.algorithm.parameterAsPointCrs(self.values, name, self.context)
        if not crs.isValid():
            crs = self.input_crs or usual_crs
            self.log.info(
                tr("{name} names no CRS and is read in {crs}.", name=labelled(name), crs=crs.userFriendlyIdentifier())
            )
        return self.algorithm.parameterAsPoint(self.values, name, self.context), crs

    def destination(self, name: str) -> str:
        """An output as the user gave it."""
        value = self.values.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self.context.expressionContext())[0]
        return value if isinstance(value, str) else ""

    def output_file(self, name: str) -> str:
        """Empty if the file is not wanted."""
        return str(self.algorithm.parameterAsFileOutput(self.values, name, self.context)) if self.is_set(name) else ""

    @property
    def in_model(self) -> bool:
        return bool(self.context.expressionContext().hasVariable("model_name"))

    def with_earlier_steps(self, topic: str, values: list[Any]) -> list[Any]:
        """These values after those that earlier steps of the same model noted on the topic, each once."""
        if not self.in_model:
            return values
        store, key = self.context.temporaryLayerStore(), f"classical_geodesy_{topic}"  # which lasts as long as the run
        noted = list(dict.fromkeys((*(store.property(key) or ()), *values)))
        store.setProperty(key, noted)
        return noted

    @cached_property
    def prime_meridian(self) -> float:
        """Add this to a typed longitude to count it from Greenwich."""
        return MERIDIANS[self.choice("MERIDIAN", "greenwich")].east_of_greenwich

    def layer(self, name: str) -> QgsProcessingFeatureSource:
        source = self.algorithm.parameterAsSource(self.values, name, self.context)
        if source is None:
            raise GeodesyError(self.algorithm.invalidSourceError(self.values, name))
        return source

    @cached_property
    def source(self) -> QgsProcessingFeatureSource:
        return self.layer("INPUT")

    def release_input(self) -> None:
        """The layer's source holds its file open, and so must not wait for the garbage collector."""
        vars(self).pop("source", None)  # where cached_property keeps it
        self.log.at_end.clear()

    @property
    def input_crs(self) -> QgsCoordinateReferenceSystem | None:
        """None if there is no input, or it has no geometry or no CRS."""
        is_a_layer = self.has("INPUT") and self.algorithm.parameterDefinition("INPUT").type() == "source"
        is_there = is_a_layer and (self.is_set("INPUT") or not self.has("POINT"))  # which then takes its place
        if is_there and has_geometry(self.source) and self.source.sourceCrs().isValid():
            return self.source.sourceCrs()
        return None

    def transformer(self, datum: Datum, crs: QgsCoordinateReferenceSystem) -> Transformer:
        """One that the log watches."""
        return self.log.watch(Transformer(datum, crs, self.context.transformContext()))

    def output_transformer(self, datum: Datum) -> Transformer:
        """To TARGET_CRS, or to the datum itself where it is tied to nothing."""
        target = None if datum.bare else self.crs("TARGET_CRS")
        return self.transformer(datum, target or datum.crs)


def has_geometry(source: QgsProcessingFeatureSource) -> bool:
    return bool(source.wkbType() != QgsWkbTypes.Type.NoGeometry)
