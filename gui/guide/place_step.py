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
from ...georef.work.placing import MAX_LISTED_REJECTIONS
from ..drawing import zoom_to
from ..marks import MARK_SIZE, Marks
from ..widgets import TextList, labelled_fields, stack, text_label
from .list_step import describe_reading
from .step import MainButton, Step
from .system_choice import SystemChoice
from .updater import Updater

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
        return MainButton(tr("Next: add control points"), bool(self.updater.placed))

    def go_on(self) -> None:
        self.session.amend(step=IMPROVE)

    def waits_for_a_click(self) -> bool:
        return bool(self._wants_a_place or not self._has_a_system() or self._rivals())

    def refresh(self) -> None:
        work, as_read, placed = self.work, self.updater.as_read, self.updater.placed
        self.prompt.setText(self._prompt())
        self.summary.setText(_summary(self.work, self.updater))
        doubts = [self.updater.reason("read", "place"), *(work.doubts if self.updater.base == work.system else ())]
        if not self.updater.base:
            doubts.append(self.updater.reason("find"))
        if as_read and work.x_column not in as_read.names and (placed or not as_read.columns):
            doubts.append(as_read.column_doubt)
        if placed:
            doubts += placed.doubts
        elif as_read:
            doubts += as_read.ledger.warnings
        self.message.say(" ".join(dict.fromkeys(filter(None, doubts))))
        self.background.setVisible(not map_layers(QgsProject.instance(), but=self.own_layers()))
        self.again.setVisible(self._has_a_system())
        self.known_points.setVisible(not self._has_a_system() or (work.is_undecided and not work.control))
        self.known_points.setEnabled(all(self.updater.columns_in_use))
        self.choice.show_system(parse_system(self.updater.base) if self.updater.base else None)
        self.options.show_texts(_describe(self._rivals()))
        self.options.setCurrentRow(_chosen(work))
        self.rejected.show_texts(placed.rejected if placed else [])
        self.rejected_title.setVisible(bool(placed and placed.rejected))
        title = tr("These rows are not on the map. Correct them in your file, and press “Read again” in step 1.")
        if placed and placed.rejected_count > MAX_LISTED_REJECTIONS:
            title += " " + tr("Only the first {count} rows are listed.", count=MAX_LISTED_REJECTIONS)
        self.rejected_title.setText(title)

    def draw(self) -> None:
        points = self.rival_points()
        self.marks.draw(points, [str(number) for number in range(1, len(points) + 1)], _chosen(self.work))

    def put_away(self) -> None:
        self.marks.draw([])
        self._wants_a_place = False

    def release_canvas(self) -> None:
        self.marks.remove()

    def is_undecided(self) -> bool:
        return bool(self.work.is_undecided and self._rivals())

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
        return bool(self.updater.base)

    def _rivals(self) -> tuple[Option, ...]:
        """Empty if the system is beyond doubt, or the control points have dropped it."""
        if self.updater.base != self.work.system:
            return ()
        options = self.work.options
        return options if len(options) > 1 else ()

    def _prompt(self) -> str:
        work = self.work
        if work.near and not work.system and not (self.updater.is_current or self.updater.is_stopped):
            return tr("The system is being looked for.")
        if not self._has_a_system() and work.near and self.updater.reason("find"):
            return tr("No system was found. Click another place, or show us points that you know.")
        if self._wants_a_place or not self._has_a_system():
            return tr("Click on the map near any one of the points.")
        if self.is_undecided():
            return tr("Several systems fit. Click the number that lies in the right place, on the map or below.")
        return tr("The points are on the map. Check that they lie where you expect.") if self.updater.placed else ""

    def _ask_again(self) -> None:
        self._wants_a_place = True
        self.click_wanted.emit()

    def _search(self, near: Near) -> None:
        self._wants_a_place = False
        columns = {self.work.x_column, self.work.y_column}
        # The last search may have chosen them, and the next one tries them anyway.
        is_open = self.work.options and self.updater.as_read and columns in map(set, self.updater.as_read.pairs)
        reopened = {"x_column": "", "y_column": ""} if is_open and not self.work.control else {}
        self.session.change(near=near, **NOTHING_FOUND, **reopened)

    def _search_again(self, radius: float) -> None:
        """The field also reports its value when it is hidden, as a list is closed."""
        if self.open_list and self.work.near:
            self._search(self.work.near._replace(radius=radius))

    def _take_typed(self) -> None:
        with self.telling_errors():
            self._search(Near(*parse_position(self.typed.text()), self.radius.value()))
            self.canvas.setFocus()  # in the field, Ctrl+Z would undo only the typing

    def _choose(self, index: int) -> None:
        option = self.work.options[index]
        columns = with_columns(self.work, self.updater.columns_in_use, option.x_column, option.y_column)
        self.session.change(system=option.system, is_undecided=False, **columns)

    def _set_system(self, system: SurveySystem) -> None:
        self._wants_a_place = False
        if system_text(system) != self.work.system:
            self.session.change(**{**NOTHING_FOUND, "system": system_text(system), "near": None})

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


def _summary(work: Work, updater: Updater) -> str:
    as_read, (x, y) = updater.as_read, updater.columns_in_use
    parts = [describe_reading(work.file_name, as_read)]
    if x and y:
        parts.append(tr("The column {x} is taken as the abscissa x, and {y} as the ordinate y.", x=x, y=y))
        by_name = as_read.columns if as_read and not as_read.column_doubt else None
        if by_name and (by_name.x, by_name.y) == (y, x):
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
