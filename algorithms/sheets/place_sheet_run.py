"""The run of `placesheet`."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsProcessingUtils

from ...core.arrays import Array
from ...core.catalogue.sheet_names import meanings_of_file, meanings_of_name
from ...core.formats.files import require_replaceable
from ...core.messages import GeodesyError, localised, tr
from ...core.progress import CancelledError, Progress
from ...core.scan.corners import check_corners, format_corners, parse_corners, turns_of
from ...core.scan.frame import doubt_of_size, find_frame
from ...core.scan.geotiff import write_geotiff
from ...core.scan.picture import Scan, check_scan, open_scan
from ...core.scan.plan import fit_plan, parse_points
from ...core.scan.preview import write_preview
from ...core.scan.warp import plan_warp
from ...core.sheets.shape import Shape
from ...georef.front_ends.labels import labelled
from ...georef.map_sheets.finder import find_sheet
from ...georef.map_sheets.on_map import MapSheet, sheet_by_bounds, sheet_by_points
from ...georef.transform.datum import wkt_of
from ..framework.job import Job
from ..framework.parameters.scan import SYSTEM_OF_POINTS, is_file
from ..framework.parameters.series import read_rough_place, read_sheets, refuse_a_system_file
from .placing import announce, check_saved_crs, progress_of


class _Laid(NamedTuple):
    """A sheet, and where its corners are on the scan."""

    sheet: MapSheet
    corners: Array


Lay = Callable[[Scan, Progress], _Laid]


def validate(job: Job) -> None:
    with job.blame("INPUT"):
        check_scan(_scan_path(job))
    _way(job)
    _given_corners(job)


def place(job: Job) -> None:
    lay = _way(job)
    path, preview = _output_paths(job)
    progress = progress_of(job)
    try:
        with open_scan(_scan_path(job), progress.part(0, 0.15), QgsProcessingUtils.tempFolder()) as scan:
            for warning in scan.warnings:
                job.log.warn(warning)
            sheet, corners = lay(scan, progress.part(0.15, 0.2))
            transformer = job.output_transformer(sheet.datum)
            announce(job, sheet, transformer)
            to_map, clip = partial(sheet.on_map, transformer.unwatched()), job.flag("CLIP") or job.is_set("POINTS")
            warp = plan_warp(scan, corners, sheet.shape, to_map, wkt_of(transformer.crs), clip)
            write_geotiff(scan, warp, path, progress.part(0.2, 1))
            if preview:
                write_preview(scan, corners, preview)
                job.results["PREVIEW"] = preview
    except CancelledError:
        job.log.warn(tr("You cancelled the run, so the sheet was not written."))
        return
    for warning in warp.warnings:
        job.log.warn(warning)
    check_saved_crs(job, path, transformer.crs)
    job.results.update(OUTPUT=path, SHEET=sheet.name, CORNERS=format_corners(corners))


def _way(job: Job) -> Lay:
    """It checks the parameters, as far as it can without the scan."""
    if job.is_set("POINTS"):
        return _by_points(job)
    sheet = _sheet(job)
    job.log.info(f"{tr('Sheet: {name}.', name=sheet.name)} {sheet.edges}".strip())
    return lambda scan, progress: _Laid(sheet, _corners(job, scan, sheet.shape, progress))


def _by_points(job: Job) -> Lay:
    if other := next(filter(job.is_set, ("BOUNDS", "CORNERS")), ""):
        raise GeodesyError(
            tr(
                "A scan is placed by {points} or by {other}. Clear one.",
                points=labelled("POINTS"),
                other=labelled(other),
            )
        )
    with job.blame("POINTS"):
        points = parse_points(job.text("POINTS"))
    system, _ = SYSTEM_OF_POINTS.read(job)

    def lay(scan: Scan, progress: Progress) -> _Laid:
        size = width, height = scan.width, scan.height
        with job.blame("POINTS"):
            fit = fit_plan(points, system, size)
        if fit.rms is None:
            job.log.warn(fit.describe())
        else:
            job.log.remark(fit.describe())
            misses = "; ".join(localised(f"{each:.2f}") for each in fit.misses)
            job.log.info(tr("Misses at the points (m): {misses}.", misses=misses))
            job.results["RMS"] = fit.rms
        sheet = sheet_by_points(_own_name(job), fit, system, size)
        return _Laid(sheet, np.array([0, width, complex(width, height), 1j * height]))

    return lay


def _own_name(job: Job) -> str:
    """Of a scan that is of no series."""
    return job.text("SHEET").strip() or Path(_scan_path(job)).stem


def _scan_path(job: Job) -> str:
    value = job.values.get("INPUT")
    if is_file(value):
        return str(value)
    layer = job.algorithm.parameterAsRasterLayer(job.values, "INPUT", job.context)
    if layer is None:
        raise GeodesyError(job.algorithm.invalidRasterError(job.values, "INPUT"))
    return str(layer.source())


def _output_paths(job: Job) -> tuple[str, str]:
    path, preview = job.algorithm.parameterAsOutputLayer(job.values, "OUTPUT", job.context), job.output_file("PREVIEW")
    if Path(path).suffix.lower() not in (".tif", ".tiff"):
        raise GeodesyError(tr("{output} must be a GeoTIFF: end its name with .tif.", output=labelled("OUTPUT")))
    for output in filter(None, (path, preview)):
        require_replaceable(output)  # now, and not after the warp
    return path, preview


def _sheet(job: Job) -> MapSheet:
    if job.is_set("BOUNDS"):
        refuse_a_system_file(job, tr("a sheet that is given by the values at its frame"))
        name, crs = _own_name(job), job.crs("BOUNDS_CRS")
        with job.blame("BOUNDS"):
            return sheet_by_bounds(
                name, job.text("BOUNDS"), crs, job.choice("MERIDIAN"), job.context.transformContext()
            )
    sheets = read_sheets(job)
    if job.is_set("SHEET"):
        with job.blame("SHEET"):
            meanings = meanings_of_name(job.text("SHEET"), sheets.series)
    else:
        meanings = meanings_of_file(_scan_path(job), sheets.series)
    sheet, doubt = find_sheet(sheets, meanings, read_rough_place(job))
    job.log.warn(doubt)
    return sheet


def _given_corners(job: Job) -> Array | None:
    with job.blame("CORNERS"):
        return parse_corners(job.text("CORNERS")) if job.is_set("CORNERS") else None


def _corners(job: Job, scan: Scan, shape: Shape, progress: Progress) -> Array:
    corners = _given_corners(job)
    if corners is None:
        corners = find_frame(scan, shape)
        job.log.info(tr("The frame was found at {corners}.", corners=format_corners(corners)))
    else:
        with job.blame("CORNERS"):
            check_corners(corners, scan.width, scan.height, scan.turns, shape)
        job.log.warn(doubt_of_size(scan, corners, shape))
        if turns_of(corners) != scan.turns:
            job.log.warn(
                tr(
                    "By these corners, north is not at the top of the scan. Check that the first is the "
                    "north-west corner."
                )
            )
    if scan.turns:
        job.log.info(
            tr(
                "The scan is stored on its side or upside down, and was turned upright. The corners count "
                "in its pixels as they are stored."
            )
        )
    progress.reached(1)
    return corners
