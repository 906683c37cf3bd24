"""One of our algorithms as a background task, with its progress and a button to cancel it."""

from __future__ import annotations

from typing import Any, Callable, Dict, List

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
)
from qgis.PyQt.QtWidgets import QProgressBar, QPushButton, QWidget

from ...core.messages import GeodesyError, tr
from ..widgets import side_by_side

_PATIENCE = 30_000  # milliseconds

# It gets the results, which are empty after a failure; the warnings and errors; and the context with the layers.
Done = Callable[[Dict[str, Any], List[str], QgsProcessingContext], None]


class _Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.remarks: list[str] = []

    def pushWarning(self, warning: str) -> None:
        self.remarks.append(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.remarks.append(error)


class Running(QWidget):
    """It shows only while a task runs."""

    def __init__(self) -> None:
        super().__init__()
        self.progress, self.cancel = QProgressBar(), QPushButton(tr("Cancel"))
        self.cancel.setAutoDefault(False)
        self.cancel.clicked.connect(self._cancel)
        self.setLayout(side_by_side(self.progress, self.cancel))
        self.layout().setContentsMargins(0, 0, 0, 0)
        self._run: tuple[Any, QgsProcessingContext, _Log, Done] | None = None
        self.was_cancelled = False
        self.hide()

    @property
    def is_busy(self) -> bool:
        return self._run is not None

    def start(self, name: str, parameters: dict[str, Any], done: Done) -> None:
        context, log = _context(), _Log()
        task = QgsProcessingAlgRunnerTask(_algorithm(name), parameters, context, log)
        self._run, self.was_cancelled = (task, context, log, done), False
        task.progressChanged.connect(self._show_progress)
        task.executed.connect(self._executed)
        self.progress.setValue(0)
        self.show()
        QgsApplication.taskManager().addTask(task)

    def stop(self) -> None:
        """Before the window goes: the task uses our context and log."""
        if self._run:
            self._cancel()
            self._run[0].waitForFinished(_PATIENCE)

    def _cancel(self) -> None:
        if self._run:
            self.was_cancelled = True
            self._run[0].cancel()

    def _show_progress(self, percent: float) -> None:
        self.progress.setValue(int(percent))

    def _executed(self, success: bool, results: dict[str, Any]) -> None:
        if self._run:
            (_, context, log, done), self._run = self._run, None
            self.hide()
            done(results if success else {}, log.remarks, context)


def check_parameters(name: str, parameters: dict[str, Any]) -> None:
    valid, message = _algorithm(name).checkParameterValues(parameters, _context())
    if not valid:
        raise GeodesyError(message)


def _algorithm(name: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"classicalgeodesy:{name}")


def _context() -> QgsProcessingContext:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return context
