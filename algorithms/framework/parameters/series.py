"""SERIES: which map sheets."""

from __future__ import annotations

from collections.abc import Iterator

from ....core.catalogue import SERIES, series_of
from ....core.messages import tr
from ....core.sheets import Series
from ....core.system import SurveySystem
from ....georef.datum import Datum
from ..job import Job
from .basic import Choice, Parameter, advanced, labels_of, optional
from .system import SystemParameters


def series_choice() -> Parameter:
    """Where the series decides the system."""
    return optional(Choice("SERIES", tr("Series of sheets"), labels_of(SERIES)))


def series_system_parameters() -> Iterator[Parameter]:
    return SystemParameters("tuebingen", fixed=True).declare()


def read_series_and_system(job: Job) -> tuple[Series, SurveySystem, Datum]:
    series = SERIES[job.choice("SERIES")]
    system, datum = SystemParameters(series.system, fixed=True).read(job)
    with job.blame("SERIES", "SYSTEM_FILE"):
        series_of(system, job.choice("SERIES"))
    job.warn(tr(series.doubt))
    return series, system, datum


def series_option() -> Parameter:
    """Where the system is given, and the sheets are an extra."""
    labels = {"system": tr("The system's own, if it has only one"), **labels_of(SERIES)}
    return advanced(optional(Choice("SERIES", tr("Series of sheets"), labels)))


def read_series_option(job: Job, system: SurveySystem) -> Series | None:
    key = job.choice("SERIES")
    with job.blame("SERIES"):
        series = series_of(system, key if key in SERIES else "")
    if series:
        job.warn(tr(series.doubt))
    return series
