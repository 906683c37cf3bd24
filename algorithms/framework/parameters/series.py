"""SERIES: which map sheets; and CLIP for their scans."""

from __future__ import annotations

from collections.abc import Iterator

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingParameterPoint

from ....core.catalogue import GRID_SERIES, SERIES, series_of
from ....core.messages import GeodesyError, tr
from ....core.settings import SHEET_RADIUS
from ....core.sheets import AnySeries, GraticuleSeries, Indexes, Series
from ....core.system import SurveySystem
from ....core.system.accuracy import WGS84
from ....georef.front_ends.labels import labelled
from ....georef.layers.project_map import transformed
from ....georef.map_sheets.finder import RoughPlace
from ....georef.map_sheets.on_map import AnySheets, sheets_of
from ..job import Job
from .basic import Choice, Parameter, advanced, flag, labels_of, optional
from .finding import radius_parameter
from .system import SystemParameters


def series_choice() -> Parameter:
    """Where the series decides the system."""
    return optional(Choice("SERIES", tr("Series of sheets"), labels_of(SERIES)))


def rough_place_parameters() -> Iterator[Parameter]:
    yield QgsProcessingParameterPoint("NEAR", tr("Rough place (tells old numbers from new)"), optional=True)
    yield advanced(optional(radius_parameter(SHEET_RADIUS)))


def read_rough_place(job: Job) -> RoughPlace | None:
    if not job.is_set("NEAR"):
        return None
    point = transformed(*job.point("NEAR", QgsCoordinateReferenceSystem(WGS84)), WGS84, job.context.transformContext())
    if not (abs(point.y()) <= 90 and abs(point.x()) <= 360):
        raise GeodesyError(tr("{point} is out of range for its CRS.", point=labelled("NEAR")))
    return RoughPlace(point.y(), point.x(), 1000 * job.algorithm.parameterAsDouble(job.values, "RADIUS", job.context))


def series_system_parameters() -> Iterator[Parameter]:
    return SystemParameters("tuebingen", fixed=True).declare()


def read_sheets(job: Job) -> AnySheets:
    series = SERIES[job.choice("SERIES")]
    if isinstance(series, GraticuleSeries):
        refuse_a_system_file(job, tr(series.name))
        sheets = sheets_of(series)
    else:
        system, _ = SystemParameters(series.system, fixed=True).read(job)
        with job.blame("SERIES", "SYSTEM_FILE"):
            series_of(system, job.choice("SERIES"))
        sheets = sheets_of(series, system)
    job.log.warn(tr(series.doubt))
    return sheets


def refuse_a_system_file(job: Job, sheets: str) -> None:
    if job.is_set("SYSTEM_FILE"):
        raise GeodesyError(
            tr(
                "{name} is set, but applies only to sheets on a survey system's grid, and not to {sheets}. Leave it "
                "empty.",
                name=labelled("SYSTEM_FILE"),
                sheets=sheets,
            )
        )


def system_file() -> Parameter:
    return next(parameter for parameter in series_system_parameters() if parameter.name() == "SYSTEM_FILE")


def series_option() -> Parameter:
    """Where the system is given, and the sheets are an extra."""
    labels = {"system": tr("The system's own, if it has only one"), **labels_of(GRID_SERIES)}
    return advanced(optional(Choice("SERIES", tr("Series of sheets"), labels)))


def read_series_option(job: Job, system: SurveySystem) -> Series | None:
    key = job.choice("SERIES")
    with job.blame("SERIES"):
        series = series_of(system, key if key in GRID_SERIES else "")
    if series:
        job.log.warn(tr(series.doubt))
    return series


def clip() -> Parameter:
    return advanced(flag("CLIP", tr("Clip to the frame"), True))


def listed_sheets(job: Job, series: AnySeries) -> list[Indexes]:
    with job.blame("SHEETS"):
        return series.parse_list(job.text("SHEETS"), job.log.warn)
