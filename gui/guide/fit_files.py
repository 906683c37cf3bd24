"""Taking the fit out of the panel: as a system file for the Toolbox, and as a report."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessing
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QFileDialog

from ...core.formats.files import write_atomically
from ...core.messages import GeodesyError, tr
from ...georef.layers.storage import same_file
from ...georef.work.layers import control_layer
from ...georef.work.list_copies import system_file
from ..running import Running
from ..widgets import may_replace
from .step import Step


class FitFiles:
    def __init__(self, running: Running, labels: dict[str, str]) -> None:
        self._running, self._labels = running, labels

    def save_system(self, step: Step) -> None:
        session, updater = step.session, step.updater
        start = str(session.file.path.with_name(f"{Path(session.work.file_name).stem} system.json"))
        path, _ = QFileDialog.getSaveFileName(step, tr("Save the system as"), start, tr("System files (*.json)"))
        if path and not path.lower().endswith(".json"):
            path = f"{path}.json" if may_replace(step, f"{path}.json") else ""
        with step.telling_errors():
            if path and session.work.source and same_file(path, session.work.source):
                raise GeodesyError(tr("That is your list, which is never overwritten. Choose another name."))
            if path:
                write_atomically(path, updater.system)
                step.told.emit(
                    tr("The system is saved. The tools in the Toolbox take this file in the place of a system.")
                )

    def show_report(self, step: Step) -> None:
        session, updater, fit = step.session, step.updater, step.updater.fit
        if not fit or self._running.is_busy:
            return

        def done(results: dict[str, Any], remarks: list[str], _: object) -> None:
            updater.update()  # in case the work has changed meanwhile
            if results.get("REPORT"):
                QDesktopServices.openUrl(QUrl.fromLocalFile(results["REPORT"]))
            else:
                step.told.emit(" ".join(remarks[-1:]))

        parameters = {
            "INPUT": control_layer(session.work),  # in memory, so that only the main thread opens the work's file
            "SYSTEM_FILE": system_file(fit.base),
            "MODEL": fit.model,
            "OUTPUT": "memory:",
            "REPORT": QgsProcessing.TEMPORARY_OUTPUT,
        }
        self._running.start("fitsystem", parameters, self._labels, done)
