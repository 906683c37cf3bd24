"""Telling how far a long job is, and stopping it."""

from __future__ import annotations

from typing import Callable

Progress = Callable[[float], bool]  # takes the share that is done; returns whether to go on


class CancelledError(Exception):
    pass


def go_on(share: float) -> bool:
    return True


def part_of(progress: Progress, start: float, end: float) -> Progress:
    return lambda share: progress(start + share * (end - start))


def check(progress: Progress, share: float) -> None:
    if not progress(share):
        raise CancelledError
