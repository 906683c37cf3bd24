"""Telling how far a long job is, and stopping it.

A job that can be stopped takes a function `canceled`, which answers as QGIS's `isCanceled` does: True means stop.
"""

from __future__ import annotations

from typing import Callable, NamedTuple

Canceled = Callable[[], bool]


class CancelledError(Exception):
    pass


def never_canceled() -> bool:
    return False


def _tell_nobody(share: float) -> None:
    pass


class Progress(NamedTuple):
    """For a job that also tells which share of it is done, and that leaves nothing behind when it is stopped."""

    report: Callable[[float], object] = _tell_nobody
    canceled: Canceled = never_canceled

    def reached(self, share: float) -> None:
        """Reports the share, and raises a CancelledError if the job is to stop."""
        self.report(share)
        if self.canceled():
            raise CancelledError

    def part(self, start: float, end: float) -> Progress:
        """For a step that takes the job from one share to the other."""
        return Progress(lambda share: self.report(start + share * (end - start)), self.canceled)


UNWATCHED = Progress()
