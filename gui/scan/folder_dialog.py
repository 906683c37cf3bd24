"""A folder of scans: running `placesheets`, and going through its pictures to confirm their corners."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsProcessingContext, QgsProject, QgsRasterLayer
from qgis.gui import QgsFileWidget, QgsMapCanvas
from qgis.PyQt.QtCore import QSignalBlocker, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QFormLayout, QLineEdit, QWidget

from ...core.catalogue import SERIES
from ...core.catalogue.sheet_names import Meanings, meanings_of_file, meanings_of_name
from ...core.folder.confirmed import Confirmation, Confirmations
from ...core.folder.pictures import content_of, pictures_in
from ...core.folder.records import key_of
from ...core.messages import GeodesyError, mark, tr
from ...core.scan.corners import check_corners, format_corners, parse_corners
from ...core.settings import MAX_RADIUS, SHEET_RADIUS
from ...core.work.scan_files import lies_in, take_over_corners
from ...core.work.state import PlacedScan
from ...georef.layers.raster_layers import add_beneath, layers_showing
from ...georef.layers.storage import same_file
from ...georef.map_sheets.finder import as_parameter
from ...georef.map_sheets.last_folder import last_folder
from ...georef.map_sheets.on_map import MapSheet, sheets_of
from ...georef.transform.datum import crs_of
from ...georef.work.reference import holds_work
from ..tasks import check_parameters
from ..widgets import Button, choice_box, side_by_side, text_label
from .corner_dialog import CornerDialog
from .surroundings import Surroundings, scan_labels

_OWN_FOLDER = "placed"
_WHICH = {"refused": mark("Pictures that were not placed"), "all": mark("All pictures")}


class _Row(NamedTuple):
    """Of the table of `placesheets`."""

    file: str
    sheet: str
    status: str
    reason: str
    corners: str


class FolderDialog(CornerDialog):
    left_undone = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas, surroundings: Callable[[], Surroundings], parent: QWidget) -> None:
        super().__init__(tr("Place a folder of scans"), canvas, surroundings, parent)
        self._rows: list[_Row] = []
        self._position = 0
        self._report, self._summary = "", ""
        self._has_news = False  # corners were confirmed since the last run
        self._is_closing = False  # once those are placed
        self._is_asked = False  # for the place of this folder
        self.folder, self.output_folder = QgsFileWidget(), QgsFileWidget()
        for field in (self.folder, self.output_folder):
            field.setStorageMode(QgsFileWidget.StorageMode.GetDirectory)
        self.place, self.open_report = Button(tr("Place the folder")), Button(tr("Open the report"))
        self.which, self.title, self.sheet = choice_box(_WHICH), text_label(), QLineEdit()
        self.previous, self.next = Button(tr("Previous")), Button(tr("Next"))
        self.confirm = Button(tr("Confirm the corners and go on"))
        self.where, self.radius = Button(tr("Click it…")), QDoubleSpinBox()
        self.radius.setRange(1, MAX_RADIUS / 1000)
        self.radius.setDecimals(0)
        self.radius.setSuffix(" km")
        self._form = self._make_form()
        self.lay_out(self._form)
        self.folder.fileChanged.connect(self._forget_the_place)
        self.where.clicked.connect(self._ask_again)
        for changed in (self.folder.fileChanged, self.output_folder.fileChanged, self.series.currentIndexChanged):
            changed.connect(self._forget)
        self.folder.fileChanged.connect(lambda: self.output_folder.setFilePath(""))  # each folder has its own map
        self.place.clicked.connect(self._place)
        self.open_report.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(self._report)))
        self.which.currentIndexChanged.connect(lambda: self._go_to(0))
        self.previous.clicked.connect(lambda: self._go_to(self._position - 1))
        self.next.clicked.connect(self._next)
        self.sheet.editingFinished.connect(self._seek_the_frame)
        self.confirm.clicked.connect(self._confirm)
        self.finished.connect(self._forget)
        self._forget_the_place()
        self._forget()

    def enable_buttons(self) -> None:
        super().enable_buttons()
        within = tr("“{name}”, within the folder of scans", name=_OWN_FOLDER)
        self.output_folder.lineEdit().setPlaceholderText(
            tr("beside your work") if self.surroundings().folder else within
        )
        is_free, count = not self.running.is_busy, len(self._shown())
        for widget in (self.folder, self.output_folder, self.series, self.place, self.where):
            widget.setEnabled(is_free)
        for field in (self.where, self.radius):
            for widget in (field, self._form.labelForField(field)):
                widget.setVisible(self._has_two_numberings)
        self.open_report.setEnabled(is_free and bool(self._report))
        self.which.setEnabled(is_free and bool(self._rows))
        self.previous.setEnabled(is_free and self._position > 0)
        self.next.setEnabled(is_free and (self._position + 1 < count or self._has_news))
        self.sheet.setEnabled(is_free and self.scan is not None)
        self.confirm.setEnabled(is_free and self.has_corners)

    def reject(self) -> None:
        """What was confirmed goes onto the map first. A second try stops that."""
        if self._has_news and not self.running.is_busy and not self._is_closing:
            self._is_closing = True
            self._place()
            if self.running.is_busy:
                self.message.say(tr("The sheets that you confirmed are being placed. Then this window closes."))
                return
        if self._has_news or self._is_closing:
            self.left_undone.emit(
                tr(
                    "The corners that you confirmed are kept, but those sheets may not be on the map yet. Add the "
                    "folder again, and press “Place the folder”."
                )
            )
        self._is_closing = False
        super().reject()

    @property
    def _has_two_numberings(self) -> bool:
        return bool(self.series.currentData() == "messtischblatt")

    def _make_form(self) -> QFormLayout:
        form = QFormLayout()
        form.addRow(tr("Folder of scans"), self.folder)
        form.addRow(tr("Series"), self.series)
        form.addRow(tr("Rough place"), self.where)
        form.addRow(tr("Search radius"), self.radius)
        form.addRow(tr("System file"), self.system_file)
        form.addRow(tr("Results"), self.output_folder)
        form.addRow(side_by_side(self.place, self.open_report))
        form.addRow(tr("Go through"), self.which)
        form.addRow(self.title)
        form.addRow(tr("Map sheet"), self.sheet)
        form.addRow(self.confirm)
        form.addRow(side_by_side(self.previous, self.next))
        return form

    def resume(self) -> bool:
        """Fills in the folder that was placed last in this project, unless the user is at work here. False if none."""
        last = last_folder()
        if last.folder and last.is_of(QgsProject.instance()) and not self.isVisible():
            self.series.setCurrentIndex(max(self.series.findData(last.series), 0))
            self.folder.setFilePath(last.folder)
            # Results that belong to a work must not be overwritten from its copy, or from another list.
            earlier, is_a_works = self._earlier_run(), holds_work(f"{Path(last.output_folder).parent}.gpkg")
            self.output_folder.setFilePath("" if earlier or is_a_works else last.output_folder)
            was_by_a_list = bool(earlier.system) if earlier else is_a_works
            self.system_file.setFilePath("" if was_by_a_list else last.system_file)
            if last.place:
                self.place_of_sheets = last.place
                self.radius.setValue(last.place.radius / 1000)
        return bool(self.folder.filePath())

    def _earlier_run(self) -> PlacedScan | None:
        """The work's record of this folder."""
        scans = reversed(self.surroundings().scans)
        return next((scan for scan in scans if same_file(scan.source, self.folder.filePath())), None)

    def _output(self) -> Path:
        scans, own_folder, earlier = Path(self.folder.filePath()), self.surroundings().folder, self._earlier_run()
        if self.output_folder.filePath() or own_folder is None:
            return Path(self.output_folder.filePath() or scans / _OWN_FOLDER)
        if earlier and lies_in(earlier, own_folder):
            return Path(earlier.output)
        return own_folder / f"{scans.name} {key_of(str(scans))[:4]}"  # two folders of scans may have one name

    def _bring_along_the_corners(self) -> None:
        """Into the work's own folder, from wherever they were confirmed before."""
        earlier = self._earlier_run()
        if earlier and not self.output_folder.filePath() and not same_file(earlier.output, str(self._output())):
            self.surroundings().take_in([earlier])
        elif not self.output_folder.filePath():
            last = last_folder()
            if same_file(last.folder, self.folder.filePath()):
                take_over_corners(Path(last.output_folder), self._output())
            take_over_corners(Path(self.folder.filePath()) / _OWN_FOLDER, self._output())

    def _shown(self) -> list[_Row]:
        return [row for row in self._rows if self.which.currentData() in ("all", row.status)]

    def _forget(self) -> None:
        self._rows, self._report, self._has_news = [], "", False
        self._summary = tr("Choose the folder with your scans and their series, and press “Place the folder”.")
        self._go_to(0)

    def _forget_the_place(self) -> None:
        self.place_of_sheets, self._is_asked = None, False
        self.radius.setValue(SHEET_RADIUS / 1000)

    def _undecided(self) -> list[Meanings]:
        """Of the pictures whose number a place must decide, those with two readings first."""
        found = []
        for picture in pictures_in(Path(self.folder.filePath())) if self._has_two_numberings else ():
            with suppress(GeodesyError):
                found.append(meanings_of_file(str(picture), SERIES[self.series.currentData()]))
        found = [each for each in found if len(each.options) > 1 or each.needs_a_place]
        return sorted(found, key=lambda each: -len(each.options))

    def _ask_again(self) -> None:
        with self.message.showing_errors():
            self._require_the_folder()
            undecided = self._undecided()
            if not undecided:
                raise GeodesyError(tr("No number in this folder has two readings, so no place is needed."))
            self._ask(undecided[0])

    def _ask(self, meanings: Meanings) -> None:
        self.ask_for_the_place(meanings, self._place_as_answered, is_for_a_folder=True)

    def _place_as_answered(self) -> None:
        self._is_asked = True
        self._place()

    def _require_the_folder(self) -> None:
        if not Path(self.folder.filePath()).is_dir() or not self.folder.filePath():
            raise GeodesyError(tr("There is no such folder. Choose the one that holds your scans."))

    def _place(self) -> None:
        with self.message.showing_errors():
            self._require_the_folder()
            if not (self.place_of_sheets or self._is_asked) and (undecided := self._undecided()):
                self._ask(undecided[0])
                return
            self._bring_along_the_corners()
            parameters = {
                **self.common_parameters(),
                "FOLDER": self.folder.filePath(),
                "OUTPUT_FOLDER": str(self._output()),
                "OUTPUT": "memory:",
            }
            if self.place_of_sheets and self._has_two_numberings:
                parameters.update(NEAR=as_parameter(self.place_of_sheets), RADIUS=self.radius.value())
            last = last_folder()
            if last.crs and same_file(last.output_folder, str(self._output())):  # or all would be placed anew
                parameters.update(TARGET_CRS=crs_of(last.crs), CLIP=last.clip)
            check_parameters("placesheets", parameters, scan_labels())
            done = partial(self._placed, self.record("placesheets", self.folder.filePath(), str(self._output())))
            self.running.start("placesheets", parameters, scan_labels(), done)
            self._rows, self._summary, self._has_news = [], tr("The scans are being placed."), False
            self._go_to(0)

    def _placed(
        self, scan: PlacedScan, results: dict[str, Any], remarks: list[str], context: QgsProcessingContext
    ) -> None:
        table = context.getMapLayer(results["OUTPUT"]) if results.get("OUTPUT") else None
        if table is None or not table.featureCount():
            stopped = tr("The run was stopped. Press “Place the folder” to go on where it was.")
            self._summary = stopped if self.running.was_cancelled else " ".join(remarks[-1:])
        else:
            self._rows = [_Row(*(row[name] or "" for name in _Row._fields)) for row in table.getFeatures()]
            self._report = results["REPORT"]
            placed = tr(
                "Pictures on the map: {placed} of {count}.", placed=results["PLACED_COUNT"], count=len(self._rows)
            )
            self._summary = f"{placed} {tr(SERIES[self.series.currentData()].doubt)}".strip()
        if results.get("MOSAIC"):
            scan = scan._replace(shown=results["MOSAIC"], name=Path(scan.source).name)
            if not layers_showing(scan.shown):  # else the algorithm has renewed that layer
                self.show_layer(add_beneath(QgsRasterLayer(scan.shown, scan.name), self.surroundings().layers))
            self.canvas.refresh()
            if not self.running.was_cancelled:
                self.placed.emit(scan, self._summary)
        if self._is_closing and results.get("MOSAIC") and not self.running.was_cancelled:
            self._is_closing = False
            self.reject()
            return
        self._is_closing = False
        with QSignalBlocker(self.which):
            self.which.setCurrentIndex(0)
        self._go_to(0, self._summary if self._shown() else "")

    def _go_to(self, position: int, news: str = "") -> None:
        shown, self._position = self._shown(), position
        if not shown:
            self.load("")
            self.title.clear()
            self.sheet.clear()
            self.show_corners([], self._summary)
            return
        row = shown[position]
        self.title.setText(tr("{number} of {count}: {file}", number=position + 1, count=len(shown), file=row.file))
        self.sheet.setText(row.sheet)
        problem = self.load(str(Path(self.folder.filePath()) / row.file))
        corners = parse_corners(row.corners).tolist() if row.corners and self.scan else []
        self.are_guessed = bool(row.reason)
        sheet = self._sheet(row.sheet) if row.sheet else None
        reason, remark = problem or row.reason, f"{news} {sheet.edges if sheet else ''}".strip()
        self.show_corners(corners, reason, remark)
        if sheet and not corners:  # a second file for a sheet has not been searched
            self.seek_frame(sheet.shape, partial(self._show_the_frame, reason, remark))

    def _show_the_frame(self, reason: str, remark: str, corners: list[complex], doubt: str) -> None:
        self.are_guessed = bool(doubt)
        self.show_corners(corners, reason if doubt in reason else f"{reason} {doubt}".strip(), remark)

    def _sheet(self, name: str) -> MapSheet:
        """A name that the user has typed may be an old number. One that a run has given is today's."""
        series = SERIES[self.series.currentData()]
        meanings = meanings_of_name(name, series)
        is_typed = name != self._shown()[self._position].sheet
        by_the_place = self.sheet_by_the_place(meanings) if is_typed else None
        return by_the_place or sheets_of(series).sheet(meanings.options[0].sheet)

    def _seek_the_frame(self) -> None:
        """Once the user has typed the sheet of a nameless picture: only now is the frame's shape known."""
        if self.scan and not self.corners and not self.clicked and self.sheet.isModified():
            self.sheet.setModified(False)
            with self.message.showing_errors():
                sheet = self._sheet(self.sheet.text())
                self.seek_frame(sheet.shape, partial(self._show_the_frame, "", sheet.edges))

    def _next(self) -> None:
        """After the last picture, what was confirmed goes onto the map."""
        if self._position + 1 < len(self._shown()):
            self._go_to(self._position + 1)
        else:
            self._place()

    def _confirm(self) -> None:
        with self.message.showing_errors():
            row = self._shown()[self._position]
            confirmation = self._confirmation(row.file)
            Confirmations(self._output()).add(confirmation)
            done = row._replace(sheet=self._sheet(self.sheet.text()).name, reason="", corners=confirmation.corners)
            self._rows[self._rows.index(row)], self._has_news = done, True
            self._next()

    def _confirmation(self, file: str) -> Confirmation:
        series, picture = SERIES[self.series.currentData()], Path(self.folder.filePath()) / file
        if not self.sheet.text().strip() or not self.scan:
            raise GeodesyError(tr("Type the name of this sheet first."))
        sheet, corners = self._sheet(self.sheet.text()), np.array(self.corners)
        try:
            check_corners(corners, self.scan.width, self.scan.height, self.scan.turns, sheet.shape)
        except GeodesyError as cause:
            raise GeodesyError(tr("These corners cannot be the sheet's: {cause}.", cause=cause)) from None
        typed = sheet.name
        with suppress(GeodesyError):
            named = meanings_of_file(file, series)
            is_plain = not self._has_two_numberings  # else a rough place, or the lack of one, has a say
            if is_plain and series.name_of(named.options[0].sheet) == sheet.name:
                typed = ""  # the file's name says so already
        return Confirmation(file, content_of(picture).checksum, format_corners(corners), typed)
