"""What passes between a running algorithm and our own windows, which cannot import each other."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Callable, NamedTuple

from qgis.core import QgsExpressionContextScope, QgsProcessingContext, QgsProcessingFeedback

_LABELS = "classical_geodesy_labels"


class TaskFeedback(QgsProcessingFeedback):
    """It keeps a run's warnings and errors."""

    def __init__(self) -> None:
        super().__init__()
        self.remarks: list[str] = []

    def pushWarning(self, warning: str) -> None:
        self.remarks.append(warning)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.remarks.append(error)


class Announcement(NamedTuple):
    """The last words of a run, for a message bar."""

    algorithm: str  # its id; empty for the panel
    lines: list[str]
    is_warning: bool
    is_lasting: bool = False  # no later one replaces it
    details: tuple[str, ...] = ()  # shown on request
    answer: str = ""  # the values of one point, a line each

    @property
    def is_empty(self) -> bool:
        """Such a one takes the last back."""
        return not (self.lines or self.answer)


# Told of each run but those of our own windows. In a model that happens on a worker thread.
listeners: list[Callable[[Announcement], None]] = []


def announce(announcement: Announcement) -> None:
    for listener in listeners:
        listener(announcement)


def set_window_labels(context: QgsProcessingContext, labels: Mapping[str, str]) -> None:
    """Messages of a run in this context call each parameter what the window calls it."""
    scope = QgsExpressionContextScope()
    scope.setVariable(_LABELS, dict(labels))
    context.expressionContext().appendScope(scope)


def window_labels(context: QgsProcessingContext) -> dict[str, str]:
    """Empty unless one of our windows started the run."""
    variables = context.expressionContext()
    return dict(variables.variable(_LABELS)) if variables.hasVariable(_LABELS) else {}
