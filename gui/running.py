"""Long work, one piece at a time, with its progress and a button to cancel it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any, Callable

from qgis.core import QgsApplication, QgsTask
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QProgressBar, QPushButton, QWidget

from ..core.messages import GeodesyError, tr
from ..georef.front_ends.channel import TaskFeedback
from .tasks import AlgorithmDone, Done, Prepared, algorithm_task, function_task
from .widgets import side_by_side

_PATIENCE, _UNTIL_IT_BEGINS = 30_000, 1000  # milliseconds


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
        self._make: Callable[[], Prepared] | None = None
        self._is_lost = False
        self._timer, self._watch = QTimer(self), QTimer(self)
        for timer, act in ((self._timer, self._go_on), (self._watch, self._submit_again_if_lost)):
            timer.setSingleShot(True)
            timer.timeout.connect(act)
        self.hide()

    @property
    def is_busy(self) -> bool:
        return self._next is not None

    def start(self, name: str, parameters: dict[str, Any], labels: Mapping[str, str], done: AlgorithmDone) -> None:
        """One of our algorithms. `labels` are what the window calls its parameters."""
        self._submit(partial(algorithm_task, name, parameters, labels, done))

    def call(self, title: str, function: Callable[[TaskFeedback], Any], done: Done) -> None:
        """A function, on another thread."""
        self._submit(partial(function_task, title, function, done))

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

    def _submit(self, make: Callable[[], Prepared]) -> None:
        task, feedback, report = make()
        self._task, self._make, self._is_lost = task, make, False
        feedback.progressChanged.connect(self._show_progress)
        for ended in (task.taskCompleted, task.taskTerminated):
            ended.connect(self._task_ended)
        self._begin(report)
        self._watch.start(_UNTIL_IT_BEGINS)
        QgsApplication.taskManager().addTask(task)

    def _submit_again_if_lost(self) -> None:
        """QGIS 3.22 and 3.40 now and then drop a task from their queue while they clear another one away."""
        task, make = self._task, self._make
        if task is None or make is None or sip.isdeleted(task) or task.status() != QgsTask.TaskStatus.Queued:
            return
        report = self._next

        def again() -> None:
            if self.was_interrupted and report:
                report()
            else:
                self._submit(make)

        self._next, self._is_lost = again, True
        task.cancel()

    def _task_ended(self) -> None:
        if self._task is not None and self.sender() is self._task:  # else it was abandoned
            if self._task.isCanceled() and not (self.was_interrupted or self._is_lost):  # in QGIS's list of tasks
                self.was_cancelled = self.was_interrupted = True
            self._task = None
            self._timer.start(0)  # once QGIS has cleared it away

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
