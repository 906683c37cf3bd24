"""What a log says of the system and the ellipsoid that a run works in."""

from __future__ import annotations

from ...core.earth.ellipsoid import Ellipsoid
from ...core.messages import tr
from ...core.system.accuracy import describe_tie
from ...core.system.verdict import Verdict
from ..transform.datum import Datum, system_datum
from .labels import labelled
from .run_log import RunLog


def log_system(log: RunLog, verdict: Verdict, with_its_tie: bool = True) -> Datum:
    """Names the verdict's system, keeps the verdict for the end, and returns the system's datum."""
    system = verdict.system
    datum = system_datum(system)
    log.info(tr("System: {system}.", system=system.describe()))
    if with_its_tie:
        log_figure(log, system.projection.ellipsoid, datum, system.map_projection.ellipsoid)
        log.info(describe_tie(system))
    log.add_verdict(verdict)
    return datum


def log_figure(log: RunLog, ellipsoid: Ellipsoid, datum: Datum, on_map: Ellipsoid | None = None) -> None:
    """`on_map` is the ellipsoid that meets the datum, if that is not the survey's own."""
    if datum.bare:
        log.warn(
            tr(
                "No datum is known, so the result stays on {datum} and will not lie in its place on the map. Set "
                "{parameter} to place it.",
                datum=datum.name,
                parameter=labelled("DATUM"),
            )
        )
    elif not (on_map or ellipsoid).same_as(datum.ellipsoid):
        log.warn(
            tr(
                "Latitudes and longitudes on {datum} are taken as they stand on another ellipsoid, {ellipsoid}.",
                datum=datum.name,
                ellipsoid=tr(ellipsoid.name),
            )
        )
    log.info(tr("Ellipsoid: {ellipsoid}.", ellipsoid=ellipsoid.describe()))
