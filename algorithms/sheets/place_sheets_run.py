"""The run of `placesheets`."""

from __future__ import annotations

from pathlib import Path
from threading import Lock
from typing import NamedTuple

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ...core.arrays import Array
from ...core.catalogue.sheet_names import meanings_of_file
from ...core.folder.confirmed import Confirmations
from ...core.folder.mosaic import mosaic_text
from ...core.folder.pictures import pictures_in
from ...core.folder.placing import PictureOutcome, Settings, Target
from ...core.folder.records import SUBFOLDER, remove_superseded
from ...core.folder.run import place_all
from ...core.formats import wkb
from ...core.formats.files import write_atomically
from ...core.messages import GeodesyError, tr
from ...core.reports.folder_report import folder_report, summary
from ...georef.front_ends.labels import labelled
from ...georef.layers.raster_layers import renew_mosaic
from ...georef.layers.storage import same_file
from ...georef.layers.styles import style_scans
from ...georef.map_sheets.finder import find_sheet
from ...georef.map_sheets.last_folder import LastFolder
from ...georef.map_sheets.on_map import AnySheets, on_map
from ...georef.transform.datum import definition_of, wkt_of
from ...georef.transform.transformer import Transformer
from ..framework.job import Job
from ..framework.parameters.series import read_rough_place, read_sheets
from ..framework.pipeline.output import write_table
from .placing import announce, check_saved_crs, progress_of

_MOSAIC, _REPORT = "all-sheets.vrt", "all-sheets.html"
_LOGGED_REFUSALS = 10


class _Mosaic(NamedTuple):
    path: str
    text: str
    layer_name: str


class ForTheProject(NamedTuple):
    """What a run leaves to do on the main thread."""

    mosaic: _Mosaic | None
    last_folder: LastFolder | None

    def hand_over(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> None:
        """The map gets the mosaic once, however often the folder is placed."""
        project, mosaic = context.project(), self.mosaic
        if self.last_folder:
            self.last_folder.remember(project)
        try:
            if mosaic and not renew_mosaic(mosaic.path, mosaic.text, project):
                details = QgsProcessingContext.LayerDetails(mosaic.layer_name, project, "MOSAIC")
                details.forceName = True
                context.addLayerToLoadOnCompletion(mosaic.path, details)
        except GeodesyError as error:
            feedback.reportError(str(error))


def validate(job: Job) -> None:
    read_sheets(job)
    read_rough_place(job)
    _pictures(job)


def place(job: Job) -> ForTheProject:
    pictures, sheets, folder = _pictures(job), read_sheets(job), _output_folder(job)
    transformer = job.output_transformer(sheets.datum)
    scratch = QgsProcessingUtils.tempFolder()
    settings = Settings(folder, wkt_of(transformer.crs), job.flag("CLIP"), Confirmations(folder), scratch)
    outcomes = place_all(pictures, _Targets(job, sheets, transformer), settings, progress_of(job))
    placed = [(outcome.geotiff, outcome.brightest) for outcome in outcomes if outcome.geotiff]
    mosaic = None
    if placed:
        mosaic = _Mosaic(str(folder / _MOSAIC), mosaic_text(folder, placed, settings.wkt), pictures[0].parent.name)
        write_atomically(mosaic.path, mosaic.text)
        remove_superseded([path for path, _ in placed])
        check_saved_crs(job, str(placed[0][0]), transformer.crs)
    _write_list(job, outcomes, sheets, transformer)
    job.log.close()
    write_atomically(folder / _REPORT, folder_report(outcomes, folder, job.log.warnings, job.log.notes))
    job.log.info(f"{tr('Report with the corners')}: {folder / _REPORT}")
    _log(job, outcomes)
    job.results.update(OUTPUT_FOLDER=str(folder), REPORT=str(folder / _REPORT))
    job.results.update(PLACED_COUNT=len(placed), REFUSED_COUNT=len(outcomes) - len(placed))
    job.results["MOSAIC"] = mosaic.path if mosaic else None
    return ForTheProject(
        None if job.in_model else mosaic, _for_the_panel(job, pictures[0].parent, settings, transformer)
    )


class _Targets:
    """The sheet of each picture. The workers share one transformer, and so take turns with it."""

    def __init__(self, job: Job, sheets: AnySheets, transformer: Transformer) -> None:
        self._job, self._sheets, self._transformer, self._turn = job, sheets, transformer, Lock()
        self._unwatched, self._place = transformer.unwatched(), read_rough_place(job)
        for each in (transformer, self._unwatched):
            each.look_up_all_routes()

    def __call__(self, picture: Path, typed: str) -> Target:
        series, advice = self._sheets.series, tr("Rename the file, or type its sheet in the panel.")
        if typed:  # which the user has seen in its place
            sheet, doubt = self._sheets.sheet(series.parse(typed)), ""
        else:
            sheet, doubt = find_sheet(self._sheets, meanings_of_file(str(picture), series, advice), self._place)
        announce(self._job, sheet, self._transformer)

        def to_map(across: Array, down: Array) -> Array:
            with self._turn:
                return sheet.on_map(self._unwatched, across, down)

        return Target(sheet.name, sheet.shape, to_map, sheet.edges, doubt)


def _pictures(job: Job) -> list[Path]:
    with job.blame("FOLDER"):
        pictures = pictures_in(Path(job.text("FOLDER")).absolute())
        if not pictures:
            raise GeodesyError(tr("it holds no JPEG, PNG or TIFF files. The folders within it are not searched."))
    return pictures


def _output_folder(job: Job) -> Path:
    if not job.output_file("OUTPUT_FOLDER"):
        raise GeodesyError(tr("{name} must be set.", name=labelled("OUTPUT_FOLDER")))
    folder = Path(job.output_file("OUTPUT_FOLDER")).absolute()
    if same_file(str(folder / SUBFOLDER), job.text("FOLDER")):
        raise GeodesyError(tr("{name} holds the sheets of an earlier run, not the scans.", name=labelled("FOLDER")))
    if Path(QgsProcessingUtils.tempFolder()) in folder.parents:
        job.log.warn(
            tr(
                "The placed sheets lie in a temporary folder, which goes when QGIS is closed. To keep them, set "
                "{output_folder}.",
                output_folder=labelled("OUTPUT_FOLDER"),
            )
        )
    return folder


def _for_the_panel(job: Job, scans: Path, settings: Settings, transformer: Transformer) -> LastFolder | None:
    """What the panel needs to go on from this run; None where there is no panel."""
    if job.in_model or QgsApplication.platform() == "qgis_process":
        return None
    paths, crs = (str(scans), str(settings.output_folder)), definition_of(transformer.crs)
    return LastFolder(*paths, job.choice("SERIES"), job.text("SYSTEM_FILE"), crs, settings.clip, read_rough_place(job))


def _write_list(job: Job, outcomes: list[PictureOutcome], sheets: AnySheets, transformer: Transformer) -> None:
    names = [outcome.target.name if outcome.target else None for outcome in outcomes]
    known = list(filter(None, names))
    outlines = on_map(transformer.unwatched(), *sheets.outlines([sheets.series.parse(name) for name in known]))
    polygons = dict(zip(known, wkb.polygons(outlines.real, outlines.imag)))
    columns = {
        "file": [outcome.file for outcome in outcomes],
        "sheet": names,
        "status": ["refused" if outcome.reason else "placed" for outcome in outcomes],
        "reason": [outcome.reason or None for outcome in outcomes],
        "corners": [outcome.corners or None for outcome in outcomes],
    }
    geometries = [polygons[name] if name else b"" for name in names]  # empty WKB is no geometry
    write_table(job, columns, geometries, QgsWkbTypes.Type.Polygon, transformer.crs, style=style_scans)


def _log(job: Job, outcomes: list[PictureOutcome]) -> None:
    """The refusals and the counts come last, where they are seen."""
    remarks = [(each.file, remark) for each in outcomes for remark in (each.reason, *each.warnings) if remark]
    for name, remark in remarks[:_LOGGED_REFUSALS]:
        job.log.warn(f"{name}: {remark}")
    if len(remarks) > _LOGGED_REFUSALS:
        job.log.warn(tr("The report has {count} more remarks.", count=len(remarks) - _LOGGED_REFUSALS))
    if kept := sum(not each.reason and not each.is_new for each in outcomes):
        job.log.info(tr("Sheets that an earlier run had placed, and that were kept as they are: {count}.", count=kept))
    job.log.tell(summary(outcomes), is_warning=any(each.reason for each in outcomes))
