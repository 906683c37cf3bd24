"""The list that is open in the panel."""

from __future__ import annotations

from typing import NamedTuple

from ...core.work.state import Work
from .session import Session
from .updater import Updater


class OpenList(NamedTuple):
    session: Session
    updater: Updater


class ShowsTheList:
    """A part of the panel. The guide hands it each list, and hides all that needs one while there is none."""

    open_list: OpenList | None = None

    @property
    def session(self) -> Session:
        return self._required.session

    @property
    def updater(self) -> Updater:
        return self._required.updater

    @property
    def work(self) -> Work:
        return self.session.work

    @property
    def _required(self) -> OpenList:
        if not self.open_list:
            raise RuntimeError("No list is open")
        return self.open_list
