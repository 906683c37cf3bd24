"""Undo and redo."""

from __future__ import annotations

from typing import Callable

from .state import PlacedScan, Work


class History:
    def __init__(self, work: Work) -> None:
        self.work = work  # setting it is no step to undo
        self._before: list[Work] = []
        self._after: list[Work] = []

    @property
    def can_undo(self) -> bool:
        return bool(self._before)

    @property
    def can_redo(self) -> bool:
        return bool(self._after)

    def scans(self) -> list[PlacedScan]:
        """Of every step, the present ones last."""
        return [scan for work in (*self._before, *self._after, self.work) for scan in work.scans]

    def change(self, work: Work) -> None:
        if work != self.work:
            self._before.append(self.work)
            self.work, self._after = work, []

    def rewrite(self, correct: Callable[[Work], Work]) -> None:
        """For a fact that holds whatever is undone."""
        self.work = correct(self.work)
        self._before, self._after = list(map(correct, self._before)), list(map(correct, self._after))

    def undo(self) -> None:
        if self._before:
            self._after.append(self.work)
            self.work = self._before.pop()

    def redo(self) -> None:
        if self._after:
            self._before.append(self.work)
            self.work = self._after.pop()
