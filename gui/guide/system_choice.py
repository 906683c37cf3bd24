"""The list's system: shown as it was found, and open to correction."""

from __future__ import annotations

from dataclasses import replace

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...core.catalogue import SYSTEMS, key_of
from ...core.earth.units import UNITS
from ...core.formats.system_file import read_system
from ...core.messages import GeodesyError, mark, tr
from ...core.system import AXES, SurveySystem
from ..filter_box import SystemBox
from ..widgets import choice_box, choose, labelled_fields

LABELS = {"SYSTEM_FILE": mark("System"), "UNIT": mark("Unit"), "AXES": mark("Directions")}
_AS_IT_IS, _FROM_A_FILE = "", "file"


class SystemChoice(QWidget):
    chosen = pyqtSignal(object)  # a SurveySystem
    failed = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__()
        self.system = SystemBox({_AS_IT_IS: "", _FROM_A_FILE: mark("From a system file…")})
        self.unit = choice_box({key: unit.name for key, unit in UNITS.items() if key != "custom"})
        self.axes = choice_box({key: axes.name for key, axes in AXES.items()})
        self._shown: SurveySystem | None = None
        self._form = labelled_fields(zip(map(tr, LABELS.values()), (self.system, self.unit, self.axes)))
        self.setLayout(self._form)
        self.system.activated.connect(self._choose_system)
        self.unit.activated.connect(lambda: self._change(unit=self.unit.currentData(), unit_length=None))
        self.axes.activated.connect(lambda: self._change(axes=self.axes.currentData()))

    def show_system(self, system: SurveySystem | None) -> None:
        self._shown = system
        is_listed = system is not None and key_of(system) in SYSTEMS and not system.fit
        self.system.setItemText(0, tr(system.name) if system and not is_listed else tr("Choose it, if you know it"))
        choose(self.system, key_of(system) if system and is_listed else _AS_IT_IS)
        for box, key in ((self.unit, system and system.unit), (self.axes, system and system.axes)):
            box.setCurrentIndex(box.findData(key))
            for widget in (box, self._form.labelForField(box)):
                widget.setVisible(bool(system and not (system.graticule or system.is_plane)))

    def _choose_system(self) -> None:
        key = self.system.currentData()
        self.show_system(self._shown)
        if key == _FROM_A_FILE:
            path, _ = QFileDialog.getOpenFileName(self, tr("Open a system file"), "", tr("System files (*.json)"))
            try:
                if path:
                    self.chosen.emit(read_system(path))
            except GeodesyError as error:
                self.failed.emit(str(error))
        elif key != _AS_IT_IS:
            self.chosen.emit(SYSTEMS[key])

    def _change(self, **values: object) -> None:
        if self._shown:
            self.chosen.emit(replace(self._shown, **values))  # type: ignore[arg-type]
