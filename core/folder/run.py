"""Placing all pictures of a folder, several at a time."""

from __future__ import annotations

import os
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from threading import Event
from typing import Callable

from ..formats.files import make_folder
from ..messages import GeodesyError, tr
from ..progress import CancelledError, Progress
from .pictures import readable, require_a_picture
from .placing import PictureOutcome, Settings, Target, place
from .records import SUBFOLDER, Shelf

_MAX_WORKERS = 3  # each holds about 150 MB of a large scan, and GDAL spreads each one's work over all cores
_PATIENCE = 0.1  # seconds between two looks at the progress

TargetOf = Callable[[Path, str], Target]  # from a picture, and the name that the user gave its sheet or ""


def place_all(
    pictures: list[Path], target_of: TargetOf, settings: Settings, progress: Progress
) -> list[PictureOutcome]:
    """An outcome for each picture. After a cancel, those that earlier runs placed still count as placed."""
    make_folder(settings.output_folder / SUBFOLDER)
    outcomes = [PictureOutcome(picture) for picture in pictures]
    by_sheet = defaultdict(list)
    for outcome in outcomes:
        confirmed = settings.confirmations.by_name(outcome.picture.name)
        try:
            outcome.target = target_of(outcome.picture, confirmed.sheet if confirmed else "")
            require_a_picture(outcome.picture)
        except GeodesyError as error:
            outcome.reason = readable(str(error))
        else:
            by_sheet[outcome.target.name].append(outcome)
    # Only this thread uses `progress`. The workers leave their shares here, and see a cancel by the event.
    shares, stop = dict.fromkeys(by_sheet, 0.0), Event()

    def work(name: str) -> None:
        def note_share(share: float) -> None:
            shares[name] = share

        _place_one_of(by_sheet[name], settings, Progress(note_share, stop.is_set))
        note_share(1.0)

    def pass_on(share: float) -> None:
        progress.report(share)
        if progress.canceled():
            stop.set()

    with ThreadPoolExecutor(min((os.cpu_count() or 1) + 1, _MAX_WORKERS)) as pool:
        pass_on(0)
        futures = [pool.submit(work, name) for name in by_sheet]
        while wait(futures, _PATIENCE).not_done:
            pass_on(sum(shares.values()) / len(shares))
    for future in futures:
        future.result()  # a fault of ours must not pass for a refusal
    return outcomes


def _place_one_of(rivals: list[PictureOutcome], settings: Settings, progress: Progress) -> None:
    """Of several pictures of one sheet, the last that the user confirmed comes first, then one that is placed."""

    def precedence(outcome: PictureOutcome) -> tuple[int, bool]:
        record = Shelf(settings.output_folder, outcome.picture).read()
        return settings.confirmations.rank(outcome.picture.name), bool(record and record.placed)

    if len(rivals) > 1:
        rivals = sorted(rivals, key=precedence, reverse=True)
    placed = None
    for outcome in rivals:
        if placed:
            outcome.reason = tr(
                "“{other}” shows the same sheet, and is on the map instead. To use this file, confirm its corners in "
                "the panel, or take the other out of the folder.",
                other=placed.picture.name,
            )
        elif outcome.target:
            outcome.reason = _refusal(outcome, outcome.target, settings, progress)
            placed = None if outcome.reason else outcome


def _refusal(outcome: PictureOutcome, target: Target, settings: Settings, progress: Progress) -> str:
    try:
        place(outcome, target, settings, progress)
    except GeodesyError as error:
        return str(error)
    except CancelledError:
        return tr("The run was cancelled before this picture was placed. Run it again to go on.")
    except (MemoryError, OSError) as error:
        return tr("Cannot read {path}: {cause}", path=outcome.picture, cause=str(error) or tr("the memory is full"))
    return ""
