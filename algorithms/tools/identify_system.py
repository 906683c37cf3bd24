"""Which system are these coordinates in?"""

from __future__ import annotations

import os
from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputBoolean,
    QgsProcessingOutputString,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsWkbTypes,
)

from ...core.arrays import Array
from ...core.formats import wkb
from ...core.formats.system_file import write_system
from ...core.identify import Answer
from ...core.identify.header_hints import Hints
from ...core.identify.rough_place import USUAL_RADIUS
from ...core.ledger.header_units import unit_doubt
from ...core.messages import GeodesyError, labelled, mark, tr
from ...core.system.accuracy import WGS84
from ...georef.datum import system_datum
from ...georef.identify import Places, also_exchanged, geometry_order, locate
from ...georef.styles import style_candidates
from ..framework.base import Algorithm
from ..framework.job import Job, has_geometry
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter, Types
from ..framework.parameters.figure import chosen_ellipsoid, ellipsoid_parameters, log_figure, read_figure
from ..framework.parameters.system import file_filter
from ..framework.pipeline.output import write_table
from ..framework.pipeline.readers import geometry_crs
from ..framework.pipeline.sample import Sample, read_sample

_LOGGED_BLUNDERS = 10


class IdentifySystem(Algorithm):
    ID, GROUP = "identifysystem", "tools"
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
    FIELDS = ("rank", "system", "name", "axes", "unit", "swapped", "miss_m")

    def declare(self) -> Iterator[Parameter]:
        yield from (basic.source(tr("Ledger")), *basic.ledger_fields())
        yield QgsProcessingParameterPoint("NEAR", tr("Rough place of the points"), optional=True)
        kind = QgsProcessingParameterNumber.Type.Double
        radius = QgsProcessingParameterNumber(
            "RADIUS", tr("Search radius (km)"), kind, USUAL_RADIUS / 1000, minValue=0.01, maxValue=500
        )
        radius.setMetadata({"widget_wrapper": {"decimals": 2}})
        yield radius
        yield from ellipsoid_parameters(tr("Ellipsoid for an unknown origin"))
        yield from (basic.advanced(basic.target_crs()), basic.decimal(), basic.prefix())
        yield QgsProcessingParameterFileDestination(
            "FOUND", tr("Save the system found as"), file_filter(), optional=True, createByDefault=False
        )
        yield from (basic.sink(tr("Candidate systems"), Types.TypeVectorPoint), basic.rejected())

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(configuration)
        self.addOutput(QgsProcessingOutputString("SYSTEM", tr("Key of the system found")))
        self.addOutput(QgsProcessingOutputBoolean("AMBIGUOUS", tr("The evidence does not decide")))
        self.addOutput(QgsProcessingOutputString("X_FIELD", tr("Field that holds the system's x")))
        self.addOutput(QgsProcessingOutputString("Y_FIELD", tr("Field that holds the system's y")))

    def validate(self, job: Job) -> None:
        if not job.is_set("NEAR") and not has_geometry(job.source):
            raise GeodesyError(tr("Set NEAR to about where the points belong, or give points at their true places."))

    def execute(self, job: Job) -> None:
        self.validate(job)
        sample = read_sample(job, with_positions=not job.is_set("NEAR"))
        if job.feedback.isCanceled():
            return
        answer = _near_a_place(job, sample) if job.is_set("NEAR") else _at_their_positions(job, sample)
        self._write_candidates(job, answer)
        best = answer.candidates[0] if answer.candidates else None
        x_field, y_field = sample.names[::-1] if best and best.swapped else sample.names
        job.results.update(SYSTEM=best.key if best else "", AMBIGUOUS=answer.ambiguous)
        job.results.update(X_FIELD=x_field, Y_FIELD=y_field)
        _tell(job, answer, x_field, y_field)
        _save(job, answer)

    def _write_candidates(self, job: Job, answer: Answer) -> None:
        crs = job.crs("TARGET_CRS") or QgsCoordinateReferenceSystem(WGS84)
        places = np.array([locate(each, crs, job.context.transformContext()) for each in answer.candidates])
        if np.isnan(places).any():
            cause = tr(
                "This place lies too far away for the system or for the map's CRS. Check the place and the system."
            )
            raise GeodesyError(f"{labelled('TARGET_CRS')}: {cause}")
        rows = [
            (rank, each.key, each.describe(), each.axes, each.unit, each.swapped, each.miss)
            for rank, each in enumerate(answer.candidates, 1)
        ]
        columns = {name: [row[index] for row in rows] for index, name in enumerate(self.FIELDS)}
        points = wkb.points(*places.reshape(-1, 2).T)
        write_table(job, columns, points, QgsWkbTypes.Type.Point, crs, style=style_candidates)


def _near_a_place(job: Job, sample: Sample) -> Answer:
    point, crs = job.point("NEAR", QgsCoordinateReferenceSystem(WGS84))
    radius = 1000 * job.algorithm.parameterAsDouble(job.values, "RADIUS", job.context)

    def identify(first: Array, second: Array) -> Answer:
        with job.blame("NEAR"):
            place = Places(first, second, crs, job.context.transformContext())
        return place.identify_near(sample.x, sample.y, radius, Hints.of(*sample.names))

    advice = tr("Write {name} with the longitude first, and run again.", name=labelled("NEAR"))
    return also_exchanged(identify, np.array([point.x()]), np.array([point.y()]), crs, advice)


def _at_their_positions(job: Job, sample: Sample) -> Answer:
    crs = geometry_crs(job, job.source)
    figure = read_figure(job) if job.is_set("DATUM") or chosen_ellipsoid(job) else None

    def identify(first: Array, second: Array) -> Answer:
        places = Places(first, second, crs, job.context.transformContext())
        return places.identify_at(sample.x, sample.y, figure, Hints.of(*sample.names))

    advice = tr("Make the points anew with the longitude as X, or use QGIS's “Swap X and Y coordinates”.")
    answer = also_exchanged(identify, sample.map_x, sample.map_y, crs, advice)
    solved = next((each.system for each in answer.candidates if each.key == "custom"), None)
    if solved:
        datum = system_datum(solved)
        log_figure(job, solved.projection.ellipsoid, datum)
        answer.notes.append(tr("The origin is on {datum}.", datum=datum.name))
    for row in sample.rows[answer.blunders][:_LOGGED_BLUNDERS].tolist():
        job.warn(tr("Row {row} does not agree with the others and was left out. Check its values.", row=int(row)))
    return answer


def _tell(job: Job, answer: Answer, x_field: str, y_field: str) -> None:
    (job.warn if answer.ambiguous or not answer.candidates else job.log)(answer.headline())
    for note in answer.notes:
        job.log(note)
    for warning in (*answer.doubts, *answer.warnings):
        job.warn(warning)
    if not answer.candidates:
        return
    best = answer.candidates[0]
    if best.system.grid_crs and best.unit != "kilometre" and not any(best.system.false_origin):
        first, second = geometry_order(best, x_field, y_field)
        job.warn(
            tr(
                "This is a modern CRS. Its system file works like any other, or you can use “Create points layer "
                "from table” with {first} as X, {second} as Y, and {crs}.",
                first=first,
                second=second,
                crs=best.key,
            )
        )
    job.placed.append((answer.system_to_save() or best.system, ""))
    job.warn(unit_doubt(x_field, best.system))
    if best.swapped:
        job.warn(
            tr(
                "The columns are swapped. In the next step, set X_FIELD to {x} and Y_FIELD to {y}.",
                x=x_field,
                y=y_field,
            )
        )


def _save(job: Job, answer: Answer) -> None:
    path, system = job.output_file("FOUND"), answer.system_to_save()
    if path and system:
        write_system(system, path)
        job.results["FOUND"] = path
    elif path:
        text = tr("No system was found, so FOUND was not written.")
        if job.in_model:  # the next step would go on with its default system
            raise GeodesyError(f"{answer.headline()} {text}")
        job.warn(f"{text} {tr('The file that is there is an older one.')}" if os.path.exists(path) else text)
