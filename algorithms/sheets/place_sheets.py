"""A folder of scanned sheets onto the map, as one layer."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from threading import Lock
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingOutputNumber,
    QgsProcessingOutputRasterLayer,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
    QgsProcessingUtils,
    QgsWkbTypes,
)

from ...core.arrays import Array
from ...core.folder.confirmed import Confirmations
from ...core.folder.mosaic import mosaic_text
from ...core.folder.pictures import pictures_in
from ...core.folder.placing import Outcome, Settings, Target
from ...core.folder.records import SUBFOLDER, remove_superseded
from ...core.folder.run import place_all
from ...core.formats import wkb
from ...core.formats.files import write_atomically
from ...core.messages import GeodesyError, mark, tr
from ...core.reports.folder_report import folder_report, summary
from ...core.sheets.file_names import sheet_in_file_name
from ...georef.datum import definition_of, wkt_of
from ...georef.labels import labelled
from ...georef.last_folder import LastFolder
from ...georef.link import Link
from ...georef.raster_layers import renew_mosaic
from ...georef.sheets import AnySheets, on_map
from ...georef.storage import same_file
from ...georef.styles import style_scans
from ..framework.base import Algorithm
from ..framework.job import Job
from ..framework.parameters import basic
from ..framework.parameters.basic import Parameter
from ..framework.parameters.series import read_sheets, series_choice, system_file
from ..framework.pipeline.output import write_table
from .placing import announce, check_saved_crs, clip, progress_of

_MOSAIC, _REPORT = "all-sheets.vrt", "all-sheets.html"
_LOGGED_REFUSALS = 10


class PlaceSheets(Algorithm):
    ID, GROUP = "placesheets", "sheets"
    TITLE = mark("Place a folder of scans")
    TAGS = mark("scans,folder,georeference,map sheets,mosaic,VRT,batch,Flurkarte,Messtischblatt,TK25,Spezialkarte")
    HELP = mark(
        "Puts all scanned sheets of a folder in their places, and joins them into one layer.\n"
        "Each file must have its sheet in its name. A table lists every picture, and a report shows each one's "
        "corners. Pictures whose frame is doubtful are left out until you confirm their corners in the panel. Run it "
        "again with the same output folder to add what is new or changed. The scans are only read."
    )
    EXAMPLE = mark("A folder with “NO 3806.jpg” and “NO 3807.jpg” becomes one layer with both sheets side by side.")
    FIELDS = ("file", "sheet", "status", "reason", "corners")
    _mosaic: tuple[str, str, str] | None = None  # its path, its text and its layer's name
    _last: LastFolder | None = None

    def declare(self) -> Iterator[Parameter]:
        yield QgsProcessingParameterFile("FOLDER", tr("Folder of scans"), QgsProcessingParameterFile.Behavior.Folder)
        yield from (series_choice(), system_file(), basic.target_crs(), clip())
        yield QgsProcessingParameterFolderDestination("OUTPUT_FOLDER", tr("Folder for the placed sheets"))
        yield basic.sink(tr("List of the scans"), basic.Types.TypeVectorPolygon)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        super().initAlgorithm(configuration)
        self.addOutput(QgsProcessingOutputRasterLayer("MOSAIC", tr("All sheets as one layer")))
        # Declared as HTML, it would end each batch in a Python error of QGIS 3.22 and 3.40.
        self.addOutput(QgsProcessingOutputFile("REPORT", tr("Report with the corners")))
        self.addOutput(QgsProcessingOutputNumber("PLACED_COUNT", tr("Number of placed pictures")))
        self.addOutput(QgsProcessingOutputNumber("REFUSED_COUNT", tr("Number of refused pictures")))

    def validate(self, job: Job) -> None:
        read_sheets(job)
        _pictures(job)

    def execute(self, job: Job) -> None:
        pictures, sheets, folder = _pictures(job), read_sheets(job), _output_folder(job)
        link = job.output_link(sheets.datum)
        scratch = QgsProcessingUtils.tempFolder()
        settings = Settings(folder, wkt_of(link.crs), job.flag("CLIP"), Confirmations(folder), scratch)
        outcomes = place_all(pictures, _Targets(job, sheets, link), settings, progress_of(job))
        placed = [(outcome.geotiff, outcome.brightest) for outcome in outcomes if outcome.geotiff]
        if placed:
            mosaic = mosaic_text(folder, placed, settings.wkt)
            write_atomically(folder / _MOSAIC, mosaic)
            remove_superseded([path for path, _ in placed])
            check_saved_crs(job, str(placed[0][0]), link.crs)
            self._mosaic = None if job.in_model else (str(folder / _MOSAIC), mosaic, pictures[0].parent.name)
        self._last = _for_the_panel(job, pictures[0].parent, settings, link)
        _write_list(job, outcomes, sheets, link)
        job.close()
        write_atomically(folder / _REPORT, folder_report(outcomes, folder, job.warnings, job.notes))
        job.log(f"{tr('Report with the corners')}: {folder / _REPORT}")
        _log(job, outcomes)
        job.results.update(OUTPUT_FOLDER=str(folder), REPORT=str(folder / _REPORT))
        job.results.update(PLACED_COUNT=len(placed), REFUSED_COUNT=len(outcomes) - len(placed))
        job.results["MOSAIC"] = str(folder / _MOSAIC) if placed else None

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        """The map gets the mosaic once, however often the folder is placed."""
        project = context.project()
        if self._last and project:
            self._last.remember(project)
        if self._mosaic and project:
            path, text, name = self._mosaic
            try:
                if not renew_mosaic(path, text, project):
                    details = QgsProcessingContext.LayerDetails(name, project, "MOSAIC")
                    details.forceName = True
                    context.addLayerToLoadOnCompletion(path, details)
            except GeodesyError as error:
                feedback.reportError(str(error))
        return super().postProcessAlgorithm(context, feedback)


class _Targets:
    """The sheet of each picture. The workers share one link, and so take turns with it."""

    def __init__(self, job: Job, sheets: AnySheets, link: Link) -> None:
        self._job, self._sheets, self._link, self._turn = job, sheets, link, Lock()
        self._unwatched = link.unwatched()
        for each in (link, self._unwatched):
            each.look_up_all_routes()

    def __call__(self, picture: Path, typed: str) -> Target:
        series, advice = self._sheets.series, tr("Rename the file, or type its sheet in the panel.")
        sheet = self._sheets.sheet(series.parse(typed) if typed else sheet_in_file_name(str(picture), series, advice))
        announce(self._job, sheet, self._link)

        def to_map(across: Array, down: Array) -> Array:
            with self._turn:
                return sheet.on_map(self._unwatched, across, down)

        return Target(sheet.name, sheet.shape, to_map, sheet.edges)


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
        job.warn(
            tr(
                "The placed sheets lie in a temporary folder, which goes when QGIS is closed. To keep them, set "
                "{output_folder}.",
                output_folder=labelled("OUTPUT_FOLDER"),
            )
        )
    return folder


def _for_the_panel(job: Job, scans: Path, settings: Settings, link: Link) -> LastFolder | None:
    """So that it can go on from this run."""
    if job.in_model or QgsApplication.platform() == "qgis_process":
        return None
    paths, crs = (str(scans), str(settings.output_folder)), definition_of(link.crs)
    return LastFolder(*paths, job.choice("SERIES"), job.text("SYSTEM_FILE"), crs, settings.clip)


def _write_list(job: Job, outcomes: list[Outcome], sheets: AnySheets, link: Link) -> None:
    names = [outcome.target.name if outcome.target else None for outcome in outcomes]
    known = list(filter(None, names))
    outlines = on_map(link.unwatched(), *sheets.outlines([sheets.series.parse(name) for name in known]))
    polygons = dict(zip(known, wkb.polygons(outlines.real, outlines.imag)))
    columns = {
        "file": [outcome.file for outcome in outcomes],
        "sheet": names,
        "status": ["refused" if outcome.reason else "placed" for outcome in outcomes],
        "reason": [outcome.reason or None for outcome in outcomes],
        "corners": [outcome.corners or None for outcome in outcomes],
    }
    geometries = [polygons.get(name or "", b"") for name in names]
    write_table(job, columns, geometries, QgsWkbTypes.Type.Polygon, link.crs, style=style_scans)


def _log(job: Job, outcomes: list[Outcome]) -> None:
    """The refusals and the counts come last, where they are seen."""
    remarks = [(each.file, remark) for each in outcomes for remark in (each.reason, *each.warnings) if remark]
    for name, remark in remarks[:_LOGGED_REFUSALS]:
        job.warn(f"{name}: {remark}")
    if len(remarks) > _LOGGED_REFUSALS:
        job.warn(tr("The report has {count} more remarks.", count=len(remarks) - _LOGGED_REFUSALS))
    if kept := sum(not each.reason and not each.is_new for each in outcomes):
        job.log(tr("Sheets that an earlier run had placed, and that were kept as they are: {count}.", count=kept))
    (job.warn if any(each.reason for each in outcomes) else job.log)(summary(outcomes))
