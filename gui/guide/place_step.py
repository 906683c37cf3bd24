"""Step 2: a click near one of the points finds the system. Its rivals, and the rows that were rejected."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress

from qgis.core import QgsPointXY, QgsProject, QgsRectangle
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QDoubleSpinBox, QLineEdit, QPushButton

from ...core.formats.system_file import parse_system, system_text
from ...core.messages import GeodesyError, mark, tr
from ...core.places import parse_position
from ...core.settings import MAX_RADIUS, USUAL_RADIUS
from ...core.system import SurveySystem
from ...core.system.accuracy import WGS84
from ...core.system.distance_words import rough_distance
from ...core.work.rows import with_columns
from ...core.work.state import IMPROVE, NOTHING_FOUND, Near, Option, Work
from ...georef.layers.project_map import add_background, map_layers
from ...georef.work.steps import MAX_LISTED_REJECTIONS
from ..drawing import zoom_to
from ..marks import MARK_SIZE, Marks
from ..widgets import TextList, labelled_fields, stack, text_label
from .list_step import describe_reading
from .step import MainButton, OpenList, Step
from .system_choice import SystemChoice

LABELS = {"NEAR": mark("Place"), "RADIUS": mark("Search radius")}
_CENTRAL_EUROPE = QgsRectangle(5.5, 45.5, 19.5, 55)
_UNSURE_PIXELS, _METRES_PER_PIXEL = 4, 0.00028  # how well one can aim; a pixel of a screen


class PlaceStep(Step):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__(canvas)
        self.marks = Marks(canvas)
        self.background, self.again = QPushButton(tr("Add a map to click on")), QPushButton(tr("Click another place"))
        self.background.setToolTip(tr("Adds OpenStreetMap, which needs the internet, and a map of borders."))
        self.known_points = QPushButton(tr("I know where some of the points are"))
        self.options, self.rejected, self.rejected_title = TextList(), TextList(), text_label()
        self.choice, self.typed, self.radius = SystemChoice(), QLineEdit(), QDoubleSpinBox()
        self.typed.setPlaceholderText(tr("latitude; longitude"))
        self.radius.setRange(0.1, MAX_RADIUS / 1000)
        self.radius.setDecimals(1)
        self.radius.setSuffix(" km")
        self.radius.setValue(USUAL_RADIUS / 1000)
        self.radius.setKeyboardTracking(False)
        self.summary = text_label()
        self._wants_a_place = False  # though there is a system already
        self._lay_out()
        self.background.clicked.connect(self._add_background)
        self.known_points.clicked.connect(self.go_on)
        self.again.clicked.connect(self._ask_again)
        self.options.itemClicked.connect(lambda item: self._choose(self.options.row(item)))
        self.options.itemActivated.connect(lambda item: self._choose(self.options.row(item)))
        self.choice.chosen.connect(self._set_system)
        self.choice.failed.connect(self.told)
        self.typed.returnPressed.connect(self._take_typed)
        self.radius.valueChanged.connect(self._search_again)

    def main_button(self) -> MainButton:
        return MainButton(tr("Next: add control points"), bool(self.open_list and self.open_list.updater.placed))

    def go_on(self) -> None:
        if self.open_list:
            self.open_list.session.amend(step=IMPROVE)

    def waits_for_a_click(self) -> bool:
        return bool(self.open_list and (self._wants_a_place or not self._has_a_system() or self._rivals()))

    def refresh(self) -> None:
        if not self.open_list:
            return
        session, updater = self.open_list
        work, placed = session.work, updater.placed
        self.prompt.setText(self._prompt(self.open_list))
        self.summary.setText(_summary(self.open_list))
        doubts = [updater.reason("read", "place"), *(work.doubts if updater.base == work.system else ())]
        if not updater.base:
            doubts.append(updater.reason("find"))
        if updater.table and work.x_column not in updater.table.names and (placed or not updater.table.columns):
            doubts.append(updater.table.column_doubt)
        if placed:
            doubts += placed.doubts
        elif updater.table:
            doubts += updater.table.warnings
        self.message.say(" ".join(dict.fromkeys(filter(None, doubts))))
        self.background.setVisible(not map_layers(QgsProject.instance(), but=self.own_layers()))
        self.again.setVisible(self._has_a_system())
        self.known_points.setVisible(not self._has_a_system() or (work.is_undecided and not work.control))
        self.known_points.setEnabled(all(updater.columns_in_use))
        self.choice.show_system(parse_system(updater.base) if updater.base else None)
        self.options.show_texts(_describe(self._rivals()))
        self.options.setCurrentRow(_chosen(work))
        self.rejected.show_texts(placed.rejected if placed else [])
        self.rejected_title.setVisible(bool(placed and placed.rejected))
        title = tr("These rows are not on the map. Correct them in your file, and press “Read again” in step 1.")
        if placed and placed.rejected_count > MAX_LISTED_REJECTIONS:
            title += " " + tr("Only the first {count} rows are listed.", count=MAX_LISTED_REJECTIONS)
        self.rejected_title.setText(title)

    def draw(self, is_in_view: bool) -> None:
        points = self.rival_points() if is_in_view else []
        chosen = _chosen(self.open_list.session.work) if self.open_list else -1
        self.marks.draw(points, [str(number) for number in range(1, len(points) + 1)], chosen)
        self._wants_a_place = self._wants_a_place and is_in_view

    def release_canvas(self) -> None:
        self.marks.remove()

    def is_undecided(self) -> bool:
        return bool(self.open_list and self.open_list.session.work.is_undecided and self._rivals())

    def rival_points(self) -> list[QgsPointXY]:
        with suppress(GeodesyError):
            return [self.to_map(QgsPointXY(option.lon, option.lat), WGS84) for option in self._rivals()]
        return []

    def picked(self, point: QgsPointXY) -> None:
        if self._has_a_system() and not self._wants_a_place:
            pixels = [point.distance(rival) / self.canvas.mapUnitsPerPixel() for rival in self.rival_points()]
            if pixels and min(pixels) <= MARK_SIZE:
                self._choose(pixels.index(min(pixels)))
            return
        with self.telling_errors():
            place = self.from_map(point, WGS84)
            aim = min(_UNSURE_PIXELS * _METRES_PER_PIXEL * self.canvas.scale(), MAX_RADIUS) / 1000
            self._search(Near(place.y(), place.x(), max(self.radius.value(), aim)))

    def _has_a_system(self) -> bool:
        return bool(self.open_list and self.open_list.updater.base)

    def _rivals(self) -> tuple[Option, ...]:
        """Empty if the system is beyond doubt, or the control points have dropped it."""
        if not self.open_list or self.open_list.updater.base != self.open_list.session.work.system:
            return ()
        options = self.open_list.session.work.options
        return options if len(options) > 1 else ()

    def _prompt(self, open_list: OpenList) -> str:
        work = open_list.session.work
        if work.near and not work.system and not (open_list.updater.is_current or open_list.updater.is_stopped):
            return tr("The system is being looked for.")
        if not self._has_a_system() and work.near and open_list.updater.reason("find"):
            return tr("No system was found. Click another place, or show us points that you know.")
        if self._wants_a_place or not self._has_a_system():
            return tr("Click on the map near any one of the points.")
        if self.is_undecided():
            return tr("Several systems fit. Click the number that lies in the right place, on the map or below.")
        return (
            tr("The points are on the map. Check that they lie where you expect.") if open_list.updater.placed else ""
        )

    def _ask_again(self) -> None:
        self._wants_a_place = True
        self.click_wanted.emit()

    def _search(self, near: Near) -> None:
        self._wants_a_place = False
        if self.open_list:
            session, updater = self.open_list
            columns = {session.work.x_column, session.work.y_column}
            # The last search may have chosen them, and the next one tries them anyway.
            is_open = session.work.options and updater.table and columns in map(set, updater.table.pairs)
            reopened = {"x_column": "", "y_column": ""} if is_open and not session.work.control else {}
            session.change(near=near, **NOTHING_FOUND, **reopened)

    def _search_again(self, radius: float) -> None:
        if self.open_list and self.open_list.session.work.near:
            self._search(self.open_list.session.work.near._replace(radius=radius))

    def _take_typed(self) -> None:
        with self.telling_errors():
            self._search(Near(*parse_position(self.typed.text()), self.radius.value()))
            self.canvas.setFocus()  # in the field, Ctrl+Z would undo only the typing

    def _choose(self, index: int) -> None:
        if self.open_list:
            session, updater = self.open_list
            option = session.work.options[index]
            columns = with_columns(session.work, updater.columns_in_use, option.x_column, option.y_column)
            session.change(system=option.system, is_undecided=False, **columns)

    def _set_system(self, system: SurveySystem) -> None:
        self._wants_a_place = False
        if self.open_list and system_text(system) != self.open_list.session.work.system:
            self.open_list.session.change(**{**NOTHING_FOUND, "system": system_text(system), "near": None})

    def _add_background(self) -> None:
        with self.telling_errors():
            is_empty = not self.own_layers()
            add_background(QgsProject.instance())
            if is_empty:
                QTimer.singleShot(0, self._show_the_region)  # after QGIS has zoomed to a project's first layer
            self.click_wanted.emit()

    def _show_the_region(self) -> None:
        box = _CENTRAL_EUROPE
        with self.telling_errors():
            corners = (QgsPointXY(box.xMinimum(), box.yMinimum()), QgsPointXY(box.xMaximum(), box.yMaximum()))
            zoom_to(self.canvas, [self.to_map(corner, WGS84) for corner in corners])

    def _lay_out(self) -> None:
        by_hand = labelled_fields(((tr("… or type the place"), self.typed), (tr(LABELS["RADIUS"]), self.radius)))
        found = self.prompt, self.background, self.options, self.known_points, self.summary
        stack(self, *found, self.rejected_title, self.rejected, self.message, self.choice, self.again, by_hand)


def _summary(open_list: OpenList) -> str:
    work, updater = open_list.session.work, open_list.updater
    table, (x, y) = updater.table, updater.columns_in_use
    parts = [describe_reading(work.file_name, table)]
    if x and y:
        parts.append(tr("The column {x} is taken as the abscissa x, and {y} as the ordinate y.", x=x, y=y))
        if table and table.columns and not table.column_doubt and (table.columns.x, table.columns.y) == (y, x):
            parts.append(tr("That is the reverse of what their names say."))
    if work.near and len(work.options) == 1 and _chosen(work) == 0 and updater.base == work.system:
        distance = rough_distance(work.options[0].miss)
        parts.append(tr("The points land {distance} from where you clicked.", distance=distance))
    return " ".join(parts)


def _chosen(work: Work) -> int:
    """The option that is in use, or -1."""
    in_use = work.system, work.x_column, work.y_column
    offered = [(option.system, option.x_column, option.y_column) for option in work.options]
    return offered.index(in_use) if in_use in offered else -1


def _describe(options: Sequence[Option]) -> list[str]:
    """Each by its name, and by whatever else tells it from the first."""
    systems, texts = [parse_system(option.system) for option in options], []
    common = systems[0].description()[1:] if systems else []
    for number, (option, system) in enumerate(zip(options, systems), 1):
        parts = [part for part in system.description() if part not in common]
        if (option.y_column, option.x_column) == (options[0].x_column, options[0].y_column):
            parts.append(tr("columns swapped"))
        elif (option.x_column, option.y_column) != (options[0].x_column, options[0].y_column):
            parts.append(tr("{x} and {y}", x=option.x_column, y=option.y_column))
        texts.append(f"{number}. {'; '.join(parts)}")
    return texts
