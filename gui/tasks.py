"""Our algorithms, and plain functions, as background tasks."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Callable, Dict, List, NamedTuple

from qgis.core import QgsApplication, QgsProcessingAlgRunnerTask, QgsProcessingContext, QgsProject, QgsTask

from ..core.messages import GeodesyError
from ..georef.front_ends.channel import TaskFeedback, set_window_labels

# It gets the results, which are empty after a failure; the warnings and errors; and the context with the layers.
AlgorithmDone = Callable[[Dict[str, Any], List[str], QgsProcessingContext], None]
# It gets the result, or None and the reason.
Done = Callable[[Any, str], None]


class Prepared(NamedTuple):
    task: QgsTask
    feedback: TaskFeedback
    report: Callable[[], None]  # to be called on the main thread once the task has ended


def algorithm_task(name: str, parameters: dict[str, Any], labels: Mapping[str, str], done: AlgorithmDone) -> Prepared:
    context, feedback = _context(labels), TaskFeedback()
    results: dict[str, Any] = {}
    task = QgsProcessingAlgRunnerTask(_algorithm(name), parameters, context, feedback)

    def executed(success: bool, found: dict[str, Any], needed: object = (context, feedback, parameters)) -> None:
        """`needed` keeps them alive as long as the task, also if it is abandoned."""
        results.update(found if success else {})

    task.executed.connect(executed)
    return Prepared(task, feedback, lambda: done(results, feedback.remarks, context))


def function_task(title: str, function: Callable[[TaskFeedback], Any], done: Done) -> Prepared:
    task = _Call(title, function)
    outcome = task.outcome

    def report() -> None:
        if "fault" in outcome:
            done(None, str(outcome["fault"]))
            raise outcome["fault"]
        done(outcome.get("value"), outcome.get("reason", ""))

    return Prepared(task, task.feedback, report)


def check_parameters(name: str, parameters: dict[str, Any], labels: Mapping[str, str]) -> None:
    valid, message = _algorithm(name).checkParameterValues(parameters, _context(labels))
    if not valid:
        raise GeodesyError(message)


class _Call(QgsTask):
    def __init__(self, title: str, function: Callable[[TaskFeedback], Any]) -> None:
        super().__init__(title, QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt)
        self._function, self.feedback = function, TaskFeedback()
        self.outcome: dict[str, Any] = {}  # which outlives the task

    def run(self) -> bool:
        try:
            self.outcome["value"] = self._function(self.feedback)
        except GeodesyError as error:
            self.outcome["reason"] = str(error)
        except Exception as error:  # a fault of ours, which is raised again on the main thread
            self.outcome["fault"] = error
        return True

    def cancel(self) -> None:
        self.feedback.cancel()
        super().cancel()


def _algorithm(name: str) -> Any:
    return QgsApplication.processingRegistry().algorithmById(f"classicalgeodesy:{name}")


def _context(labels: Mapping[str, str]) -> QgsProcessingContext:
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    set_window_labels(context, labels)
    return context
