"""Long work, one piece at a time, with its progress and a button to cancel it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any, Callable, Dict, List

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProject, QgsTask
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QProgressBar, QPushButton, QWidget

from ..core.messages import GeodesyError, tr
from ..georef.front_end import Log, set_window_labels
from .widgets import side_by_side

_PATIENCE = 30_000  # milliseconds

# It gets the results, which are empty after a failure; the warnings and errors; and the context with the layers.
AlgorithmDone = Callable[[Dict[str, Any], List[str], QgsProcessingContext], None]
# It gets the result, or None and the reason.
Done = Callable[[Any, str], None]


class _Call(QgsTask):
    def __init__(self, title: str, function: Callable[[Log], Any]) -> None:
        super().__init__(title, QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt)
        self._function, self.log = function, Log()
        self.outcome: dict[str, Any] = {}  # which outlives the task

    def run(self) -> bool:
        try:
            self.outcome["value"] = self._function(self.log)
        except GeodesyError as error:
            self.outcome["reason"] = str(error)
        except Exception as error:  # a fault of ours, which is raised again on the main thread
            self.outcome["fault"] = error
        return True

    def cancel(self) -> None:
        self.log.cancel()
        super().cancel()


class Running(QWidget):
    """It shows only while there is work. The callback of a cancelled piece is called too."""

    def __init__(self) -> None:
        super().__init__()
        self.progress, self.cancel = QProgressBar(), QPushButton(tr("Cancel"))
        self.cancel.setAutoDefault(False)
        self.cancel.clicked.connect(self._cancelled_by_the_user)
        self.setLayout(side_by_side(self.progress, self.cancel))
        self.layout().setContentsMargins(0, 0, 0, 0)
        self.was_cancelled = self.was_interrupted = False  # by the user; by anyone
        self._task: QgsTask | None = None
        self._next: Callable[[], None] | None = None
        self._timer = QTimer(self)
        self._timer.setSingleShot(True)
        self._timer.timeout.connect(self._go_on)
        self.hide()

    @property
    def is_busy(self) -> bool:
        return self._next is not None

    def start(self, name: str, parameters: dict[str, Any], labels: Mapping[str, str], done: AlgorithmDone) -> None:
        """One of our algorithms. `labels` are what the window calls its parameters."""
        context, log = _context(labels), Log()
        results: dict[str, Any] = {}
        task = QgsProcessingAlgRunnerTask(_algorithm(name), parameters, context, log)

        def executed(success: bool, found: dict[str, Any], needed: object = (context, log)) -> None:
            """`needed` keeps them alive as long as the task, also if it is abandoned."""
            results.update(found if success else {})

        task.executed.connect(executed)
        self._add(task, log, lambda: done(results, log.remarks, context))

    def call(self, title: str, function: Callable[[Log], Any], done: Done) -> None:
        """A function, on another thread."""
        task = _Call(title, function)
        outcome = task.outcome

        def report() -> None:
            if "fault" in outcome:
                done(None, str(outcome["fault"]))
                raise outcome["fault"]
            done(outcome.get("value"), outcome.get("reason", ""))

        self._add(task, task.log, report)

    def walk(self, steps: Iterator[float], done: Done) -> None:
        """Work for the main thread. The window gets its turn whenever `steps` yields the share that is done."""

        def step() -> None:
            try:
                share = None if self.was_interrupted else next(steps, None)
            except GeodesyError as error:
                done(None, str(error))
                return
            except Exception as fault:  # of ours, which must not leave the panel waiting
                done(None, str(fault))
                raise
            if share is None:
                done(True, "")
            else:
                self._show_progress(100 * share)
                self._next = step
                self._timer.start(0)

        self._begin(step)
        self._timer.start(0)

    def interrupt(self) -> None:
        self.was_interrupted = self.is_busy
        if self._task is not None and not sip.isdeleted(self._task):
            self._task.cancel()

    def stop(self) -> None:
        """Before the window goes: the task uses our context and log."""
        task = self._task
        self._cancelled_by_the_user()
        if task is not None and not sip.isdeleted(task) and task.status() == QgsTask.TaskStatus.Running:
            task.waitForFinished(_PATIENCE)

    def abandon(self) -> None:
        """Stop, and call nobody."""
        self.stop()
        self._task = self._next = None
        self.hide()

    def _cancelled_by_the_user(self) -> None:
        self.was_cancelled = self.is_busy
        self.interrupt()

    def _begin(self, then: Callable[[], None]) -> None:
        self._next, self.was_cancelled, self.was_interrupted = then, False, False
        self.progress.setRange(0, 0)
        self.show()

    def _add(self, task: QgsTask, log: Log, then: Callable[[], None]) -> None:
        self._task = task
        log.progressChanged.connect(self._show_progress)
        for ended in (task.taskCompleted, task.taskTerminated):
            ended.connect(self._task_ended)
        self._begin(then)
        QgsApplication.taskManager().addTask(task)

    def _task_ended(self) -> None:
        if self._task is not None and self.sender() is self._task:  # else it was abandoned
            self._task = None
            self._timer.start(0)  # QGIS 3.22 can lose a task that is added while it clears the last one away

    def _go_on(self) -> None:
        if self._next is None or self._task is not None:
            return
        then, self._next = self._next, None
        try:
            then()
        finally:
            self.setVisible(self.is_busy)

    def _show_progress(self, percent: float) -> None:
        self.progress.setRange(0, 100)
        self.progress.setValue(int(percent))


def check_parameters(name: str, parameters: dict[str, Any], labels: Mapping[str, str]) -> None:
    valid, message = _algorithm(name).checkParameterValues(parameters, _context(labels))
    if not valid:
        raise GeodesyError(message)


def _algorithm(name: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"classicalgeodesy:{name}")


def _context(labels: Mapping[str, str]) -> QgsProcessingContext:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    set_window_labels(context, labels)
    return context
