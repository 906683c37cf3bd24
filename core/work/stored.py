"""The work as versioned JSON. docs/work-format.md gives the format."""

from __future__ import annotations

import json
import os
from dataclasses import replace
from pathlib import Path
from typing import Any, Callable

from ..formats.system_file import parse_system
from ..messages import GeodesyError, tr
from ..system.correction import MODELS
from .state import AUTOMATIC, STEPS, ControlPoint, Near, Option, PlacedScan, ReadingSettings, ScanPoint, Work

FORMAT = "classical-geodesy-work"
VERSION = 2


def work_text(work: Work, path: Path) -> str:
    """Other files are named from the folder of `path`, so that all can be moved together."""
    work = _with_paths(work, lambda other: _relative(other, path.parent))
    document: dict[str, Any] = {
        "format": FORMAT,
        "version": VERSION,
        **vars(work),
        "reading": work.reading._asdict(),
        "near": work.near and work.near._asdict(),
        "options": [option._asdict() for option in work.options],
        "control": [point._asdict() for point in work.control],
        "scans": [scan._asdict() for scan in work.scans],
        "scan_points": [point._asdict() for point in work.scan_points],
    }
    if not (work.scan_points or any(scan.points for scan in work.scans)):  # so that release 1.2.0 opens it too
        document["version"] = 1
        del document["scan_points"]
        for scan in document["scans"]:
            del scan["points"], scan["picture"]
    return json.dumps(document, allow_nan=False)


def decide_alike(one: Work, other: Work, path: Path) -> bool:
    """Whether they differ at most in where the user was."""
    return one is other or work_text(replace(one, step=other.step, row=other.row), path) == work_text(other, path)


def parse_work(text: str, path: Path) -> Work:
    try:
        document = json.loads(text)
        if document.pop("format") != FORMAT:
            raise ValueError(FORMAT)
        if document.pop("version") <= VERSION:
            return _with_paths(_work(document), lambda other: os.path.normpath(path.parent / other))
    except (ValueError, TypeError, KeyError, AttributeError, RecursionError) as error:
        raise damaged(path) from error
    raise GeodesyError(tr("{path} was written by a newer release of the plugin. Update the plugin.", path=path))


def damaged(path: Path) -> GeodesyError:
    return GeodesyError(
        tr(
            "The work in {path} cannot be read, and was left as it is. Put back a copy of that file, or open your list "
            "again.",
            path=path,
        )
    )


def _work(document: dict[str, Any]) -> Work:
    parts = {
        "reading": ReadingSettings(**document["reading"]),
        "near": document["near"] and Near(**document["near"]),
        "options": tuple(Option(**option) for option in document["options"]),
        "doubts": tuple(document["doubts"]),
        "control": tuple(ControlPoint(**point) for point in document["control"]),
        "scans": tuple(PlacedScan(**scan) for scan in document["scans"]),
        "scan_points": tuple(ScanPoint(**point) for point in document.get("scan_points", ())),
    }
    work = Work(**{**document, **parts})
    if work.step not in STEPS or work.model not in (AUTOMATIC, *MODELS):
        raise ValueError(work.step, work.model)
    if any(scan.algorithm not in ("placesheet", "placesheets") for scan in work.scans):
        raise ValueError(work.scans)
    for system in filter(None, (work.system, *(option.system for option in work.options))):
        parse_system(system)
    return work


def _with_paths(work: Work, convert: Callable[[str], str]) -> Work:
    scans = tuple(
        scan._replace(source=convert(scan.source), output=convert(scan.output), shown=convert(scan.shown))
        for scan in work.scans
    )
    return replace(work, source=work.source and convert(work.source), scans=scans)


def _relative(path: str, folder: Path) -> str:
    try:
        return Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:  # on another drive
        return path
