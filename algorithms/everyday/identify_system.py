"""Which system are these coordinates in?"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...core.messages import GeodesyError, mark, tr
from ...georef.front_ends.labels import labelled
from ..framework.base import Algorithm
from ..framework.job import Job, has_geometry
from ..framework.parameters import basic, finding
from ..framework.parameters.basic import Parameter, Types
from ..framework.parameters.figure import ellipsoid_parameters


class IdentifySystem(Algorithm):
    ID, GROUP = "identifysystem", "everyday"
    TITLE = mark("Which system is this?")
    TAGS = mark("identify,find,unknown,origin,system,guess,projection,CRS,Soldner")
    HELP = mark(
        "Finds the origin, axes and unit that a list of x and y is counted in.\n"
        "Click roughly where the points belong: every survey system and modern grid is tried, also with swapped "
        "columns, other axes and other units, and with leading digits left off. Or leave the place empty and give "
        "points at their modern positions: then an unknown origin is solved for too. The system file goes to any "
        "other algorithm."
    )
    EXAMPLE = mark("x = 99715 and y = 32552 near Stuttgart are survey feet, counted from Tübingen.")
    FIELDS = finding.CANDIDATE_FIELDS

    def declare(self) -> Iterator[Parameter]:
        yield from (basic.source(tr("List")), *basic.ledger_fields(), *finding.place_parameters())
        yield from ellipsoid_parameters(tr("Ellipsoid for an unknown origin"))
        yield from (basic.advanced(basic.target_crs()), basic.decimal(), basic.prefix(), finding.found_file())
        yield from (basic.sink(tr("Candidate systems"), Types.TypeVectorPoint), basic.rejected())

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(configuration)
        for output in finding.finding_outputs():
            self.addOutput(output)

    def validate(self, job: Job) -> None:
        if not job.is_set("NEAR") and not has_geometry(job.source):
            raise GeodesyError(
                tr(
                    "Set {near} to about where the points belong, or give points at their true places.",
                    near=labelled("NEAR"),
                )
            )

    def execute(self, job: Job) -> None:
        from .identify_system_run import identify

        self.validate(job)
        identify(job)
