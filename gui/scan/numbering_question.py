"""Whether a Messtischblatt's number is old or new: both places are shown on the map, and one click decides."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import Callable

from qgis.core import QgsPointXY, QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QDialog, QWidget

from ...core.catalogue.sheet_names import Meanings
from ...core.messages import GeodesyError, mark, tr
from ...core.settings import SHEET_RADIUS
from ...core.system.accuracy import WGS84
from ...georef.layers.project_map import transformed
from ...georef.map_sheets.finder import RoughPlace, find_sheet, middle_of, position_in_words
from ...georef.map_sheets.on_map import AnySheets
from ..drawing import zoom_to
from ..map_tool import PickTool
from ..marks import Marks
from ..widgets import Button, Message, stack, text_label

_AS = {
    "new": mark("{count}: as today's number, at {position}"),
    "old": mark("{count}: as an old number, at {position}"),
}
_WIDTH, _MARGIN = 360, 9  # pixels


class NumberingQuestion(QDialog):
    """It hides the window that asks, which would cover the map."""

    def __init__(
        self,
        asking: QWidget,
        canvas: QgsMapCanvas,
        sheets: AnySheets,
        meanings: Meanings,
        answered: Callable[[RoughPlace | None], None],
        is_for_a_folder: bool = False,
    ) -> None:
        """`answered` gets None if a folder's numbers are all today's. It is not called after a cancel."""
        super().__init__(asking.parentWidget())
        self.setWindowTitle(tr("Where does the sheet lie?"))
        self._asking, self._canvas, self._answered = asking, canvas, answered
        self._sheets, self._meanings = sheets, meanings
        self._tool, self._earlier_tool = PickTool(canvas), canvas.mapTool()
        self.marks, self.message = Marks(canvas), Message()
        self._places = [middle_of(sheets.sheet(each.sheet)) for each in meanings.options]
        self.choices = [self._choice(index) for index in range(len(self._places))]
        self.all_new, self.cancel = Button(tr("All my numbers are today's")), Button(tr("Cancel"))
        stack(self, self._question(is_for_a_folder), self.message, *self.choices, self.all_new, self.cancel)
        self.layout().setContentsMargins(*[_MARGIN] * 4)
        self.setFixedWidth(_WIDTH)
        self.all_new.setVisible(is_for_a_folder)
        self.all_new.clicked.connect(lambda: self._answer(None))
        self.cancel.clicked.connect(self.reject)
        self._tool.picked.connect(self._picked)
        self._tool.cancelled.connect(self.reject)
        self.finished.connect(self._give_the_map_back)

    def ask(self) -> None:
        self._asking.hide()
        with suppress(GeodesyError):  # a project without a CRS has no map, and the buttons must do
            points = [self._transformed(QgsPointXY(lon, lat), is_to_the_map=True) for lat, lon in self._places]
            self.marks.draw(points, [str(count) for count in range(1, len(points) + 1)], chosen=-1)
            corners = [QgsPointXY(lon + step, lat + step) for lat, lon in self._places for step in (-0.7, 0.7)]
            zoom_to(self._canvas, [self._transformed(corner, is_to_the_map=True) for corner in corners])
            self._canvas.setMapTool(self._tool)
        self.show()
        beside = self._canvas.mapToGlobal(self._canvas.rect().topRight())  # so that it covers no mark
        self.move(min(beside.x(), self.screen().availableGeometry().right() - _WIDTH), beside.y())

    def _question(self, is_for_a_folder: bool) -> QWidget:
        label, words = text_label(), {"number": self._meanings.name}
        if len(self._places) > 1:
            doubt = tr("The number {number} may be today's or an older one, which looks the same.", **words)
        else:
            doubt = tr("The number {number} may be Prussia's old one, or that of another state.", **words)
        if is_for_a_folder:
            label.setText(f"{doubt} {tr('Click on the map amid your sheets. That decides for each file.')}")
        else:
            label.setText(f"{doubt} {tr('Click on the map near where the sheet belongs.')}")
        return label

    def _choice(self, index: int) -> Button:
        meaning = self._meanings.options[index]
        position = position_in_words(self._sheets.sheet(meaning.sheet))
        button = Button(tr(_AS[meaning.numbering], count=index + 1, position=position))
        button.clicked.connect(partial(self._choose, index))
        return button

    def _choose(self, index: int) -> None:
        self._answer(RoughPlace(*self._places[index], SHEET_RADIUS))

    def _picked(self, point: QgsPointXY) -> None:
        try:
            position = self._transformed(point, is_to_the_map=False)
            place = RoughPlace(position.y(), position.x(), SHEET_RADIUS)
            if self.all_new.isHidden():  # in a folder, it may be this one file that lies elsewhere
                find_sheet(self._sheets, self._meanings, place)
        except GeodesyError:
            self.message.say(tr("That is far from every mark. Click nearer to one, or cancel and type the sheet."))
        else:
            self._answer(place)

    def _answer(self, place: RoughPlace | None) -> None:
        self.accept()
        self._answered(place)

    def _transformed(self, point: QgsPointXY, is_to_the_map: bool) -> QgsPointXY:
        ends = [WGS84, self._canvas.mapSettings().destinationCrs()]
        source, target = ends if is_to_the_map else ends[::-1]
        return transformed(point, source, target, QgsProject.instance().transformContext())

    def _give_the_map_back(self) -> None:
        self.marks.remove()
        if self._canvas.mapTool() is self._tool:
            self._canvas.unsetMapTool(self._tool)
            if self._earlier_tool is not None and not sip.isdeleted(self._earlier_tool):
                self._canvas.setMapTool(self._earlier_tool)
        self._tool.deleteLater()
        self._asking.show()
