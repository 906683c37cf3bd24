"""The parameters that choose, change or define a survey system."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Callable

from qgis.core import QgsApplication, QgsProcessingParameterFile

from ....core.catalogue import SYSTEMS, label
from ....core.earth.units import UNITS, wrap_longitude
from ....core.formats.system_file import read_system
from ....core.messages import mark, tr
from ....core.projection import KINDS, Projection
from ....core.system import AXES, SurveySystem, tie_words
from ....core.system.survey_system import PLANE, PLANE_NAME
from ....core.system.verdict import Verdict
from ....core.text.unit_names import LENGTH_UNITS
from ....georef.front_ends.labels import labelled
from ....georef.front_ends.system_log import log_system
from ....georef.transform.datum import Datum, datum_of, system_datum
from ..job import Job
from .basic import Choice, Parameter, Typed, advanced, flag, inserted, labels_of, unit_length, with_custom
from .figure import ellipsoid_parameters, read_figure, refuse_other_ellipsoid

LengthFields = Callable[[Job, SurveySystem], "Sequence[str]"]
_CUSTOM_ONLY = ("ORIGIN_LAT", "ORIGIN_LON", "FALSE_X", "FALSE_Y", "AXIS_AZIMUTH")


@dataclass(frozen=True)
class SystemParameters:
    """`kind` limits the choice to one projection. With `fixed` there is no choice but `default` or a file."""

    default: str
    kind: str = ""
    fixed: bool = False
    prefix: str = ""
    offers_plane: bool = False
    offers_custom: bool = True
    length_fields: LengthFields | None = None  # whose names give the unit if UNIT is left alone

    def declare(self, description: str = "") -> Iterator[Parameter]:
        if not self.fixed:
            yield Choice(self.prefix + "SYSTEM", description or tr("Survey system"), self._labels(), self.default)
        for parameter in self._options():
            if self.prefix:
                parameter.setDescription(tr("Target: {parameter}", parameter=parameter.description()))
            yield parameter

    def _labels(self) -> dict[str, str]:
        labels = {
            key: label(key)
            for key, system in SYSTEMS.items()
            if not self.kind or (system.projection.kind == self.kind and not system.is_wuerttemberg)
        }
        if self.offers_custom:
            labels = with_custom(labels, "dessau" if self.kind == "transverse" else "st-stephan")
        return inserted(labels, PLANE, tr(PLANE_NAME), after="krim") if self.offers_plane else labels

    def _options(self) -> Iterator[Parameter]:
        prefix = self.prefix
        file = QgsProcessingParameterFile(
            prefix + "SYSTEM_FILE",
            tr("System file"),
            fileFilter=file_filter(),
            optional=True,
        )
        yield advanced(file) if prefix else file
        own = {"system": tr("The system's own")}
        yield advanced(Choice(prefix + "UNIT", tr("Unit of x and y"), {**own, **labels_of(UNITS)}))
        yield unit_length(prefix)
        yield advanced(Choice(prefix + "AXES", tr("Directions of x and y"), {**own, **labels_of(AXES)}))
        if not self.fixed:
            conformal = flag(prefix + "CONFORMAL", tr("Conformal instead of congruent"))
            yield conformal if self.kind == "transverse" else advanced(conformal)
        if not self.kind and (not self.fixed or SYSTEMS[self.default].horizon != 1):
            yield advanced(flag(prefix + "HORIZON", tr("Württemberg: reduce to sea level"), True))
        if self.fixed:
            return
        if not self.kind:
            yield advanced(Choice(prefix + "PROJECTION", tr("Custom system: projection"), KINDS))
        yield advanced(Typed(prefix + "ORIGIN_LAT", tr("Custom system: latitude of the origin"), "latitude"))
        yield advanced(Typed(prefix + "ORIGIN_LON", tr("Custom system: longitude of the origin"), "longitude"))
        yield advanced(Typed(prefix + "FALSE_X", tr("Custom system: x of the origin"), "length"))
        yield advanced(Typed(prefix + "FALSE_Y", tr("Custom system: y of the origin"), "length"))
        yield advanced(Typed(prefix + "AXIS_AZIMUTH", tr("Custom system: azimuth of its north"), "azimuth"))
        yield from ellipsoid_parameters(tr("Custom system: ellipsoid"), prefix)

    def with_unit_named_by(self, fields: LengthFields) -> SystemParameters:
        return replace(self, length_fields=fields)

    def read(self, job: Job, log_tie: bool = True) -> tuple[SurveySystem, Datum]:
        prefix = self.prefix
        key = self.default if self.fixed else job.choice(prefix + "SYSTEM")
        path = job.text(prefix + "SYSTEM_FILE")
        if key == "custom" and not path:
            system = self._custom(job)
        elif key == PLANE and not path:
            job.refuse_unused(prefix + "SYSTEM", *(prefix + name for name in _CUSTOM_ONLY))
            system = self._with_axes_and_unit(job, _unfitted_plane())
        else:
            with job.blame(prefix + "SYSTEM_FILE"):
                system = read_system(path) if path else SYSTEMS[key]
            system = self._adjusted(job, system, replaces_custom=key == "custom")
        if job.flag(prefix + "CONFORMAL"):
            with job.blame(prefix + "CONFORMAL"):
                system = system.with_conformal()
        if not job.flag(prefix + "HORIZON", absent=True):
            with job.blame(prefix + "HORIZON"):
                system = system.at_sea_level()
        # A dialog always sets the choice, and the user has seen it there.
        is_left_alone = not (path or self.fixed or job.is_set(prefix + "SYSTEM"))
        if not (path or self.fixed):
            self._warn_of_an_index(job, key)
        # In a model, a step may go on in the system that an earlier one has converted into.
        results = job.with_earlier_steps("results", [system.describe()] if prefix == "TARGET_" else [])
        setting = labelled(prefix + "SYSTEM") if is_left_alone else ""
        verdict = Verdict(system, is_result=system.describe() in results, setting_left_alone=setting)
        return system, log_system(job.log, verdict, log_tie)

    def _warn_of_an_index(self, job: Job, key: str) -> None:
        """One may look like a number of the Prussian list."""
        name = self.prefix + "SYSTEM"
        value = job.values.get(name)
        if value == key:
            return
        # Dialogs and models pass numbers; a command line passes text, or numbers in JSON.
        in_command = QgsApplication.platform() == "qgis_process" and key.startswith("prussia-") and key != self.default
        typed = isinstance(value, str) or in_command
        if typed and job.is_set(name):
            job.log.warn(
                tr(
                    "{name}={index} is a position in the list, counted from 0, and means “{system}”. Write its key "
                    "instead: {name}={key}.",
                    name=name,
                    index=value,
                    system=self._labels()[key],
                    key=key,
                )
            )

    def _with_axes_and_unit(self, job: Job, system: SurveySystem) -> SurveySystem:
        axes, (unit, length) = job.choice(self.prefix + "AXES"), job.unit(self.prefix)
        if axes in AXES:
            system = replace(system, axes=axes)
        if unit in UNITS:
            return replace(system, unit=unit, unit_length=length)
        if self.length_fields and not system.graticule:
            return _in_the_named_unit(job, system, self.length_fields(job, system))
        return system

    def _adjusted(self, job: Job, system: SurveySystem, replaces_custom: bool) -> SurveySystem:
        prefix = self.prefix
        if not self.fixed and not replaces_custom:
            job.refuse_unused(prefix + "SYSTEM", *(prefix + name for name in _CUSTOM_ONLY))
            refuse_other_ellipsoid(job, system.projection.ellipsoid, prefix + "SYSTEM", prefix)
            crs = job.crs(prefix + "DATUM")
            if crs is not None:
                system = self._read_on(job, system, datum_of(crs))
        return self._with_axes_and_unit(job, system)

    def _read_on(self, job: Job, system: SurveySystem, datum: Datum) -> SurveySystem:
        """DATUM takes the survey's own latitudes and longitudes as they stand, in place of the catalogue's tie."""
        same = datum.crs == system_datum(system).crs
        if system.fit or system.is_wuerttemberg or system.grid_crs:
            if not same:
                job.refuse_unused(self.prefix + "SYSTEM", self.prefix + "DATUM")
            return system
        if same and not system.placement:
            return system
        untied = replace(system, placement=None, adjustment=None, tie="", evidence="")
        return replace(untied, datum=datum.definition, accuracy_note=tie_words.CHOSEN_DATUM)

    def _custom(self, job: Job) -> SurveySystem:
        prefix = self.prefix
        lat0 = job.required_number(prefix + "ORIGIN_LAT")
        lon0 = float(wrap_longitude(job.required_number(prefix + "ORIGIN_LON") + job.prime_meridian))
        ellipsoid, datum = read_figure(job, prefix)
        kind = self.kind or job.choice(prefix + "PROJECTION")
        azimuth = float(wrap_longitude(job.number(prefix + "AXIS_AZIMUTH") or 0.0))
        with job.blame(prefix + "SYSTEM"):
            projection = Projection(kind, ellipsoid, lat0, lon0, azimuth)
        system = self._with_axes_and_unit(job, SurveySystem(mark("Custom system"), projection, datum.definition))
        lengths = job.lengths(system, prefix)
        false_x, false_y = (job.number(prefix + name, lengths) or 0.0 for name in ("FALSE_X", "FALSE_Y"))
        north, east = system.ledger_metres(false_x, false_y)
        return replace(system, false_origin=(float(north), float(east)))


def _in_the_named_unit(job: Job, system: SurveySystem, fields: Sequence[str]) -> SurveySystem:
    lengths = job.lengths(system)
    for field in fields:
        key = lengths.named_by(field)
        if key and key != system.unit:
            lengths.tell_of_heeding(field, key, is_warning=job.is_set("SYSTEM_FILE"))  # which states another
            if key in UNITS:
                return replace(system, unit=key, unit_length=None)
            return replace(system, unit="custom", unit_length=LENGTH_UNITS[key].metres)
        if key:
            break
    return system


def _unfitted_plane() -> SurveySystem:
    from ....core.fit.plane import unfitted_plane  # only a run needs the fit

    return unfitted_plane()


def file_filter() -> str:
    return tr("System files (*.json)")
