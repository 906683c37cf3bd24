"""The corners that the user has confirmed. They are handwork, so a file that cannot be read is never overwritten."""

from __future__ import annotations

import json
from pathlib import Path
from typing import NamedTuple

from ..formats.files import write_atomically
from ..messages import GeodesyError, tr

FILE_NAME = "confirmed-corners.json"
_VERSION = 1


class Confirmation(NamedTuple):
    file: str
    checksum: str  # of the picture on which the corners were seen
    corners: str
    sheet: str = ""  # where the file's name does not give it, or gives another


class Confirmations:
    """Those of one output folder, from the oldest."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / FILE_NAME
        self._all = _read(self._path) if self._path.exists() else []

    def by_name(self, file: str) -> Confirmation | None:
        return next((each for each in reversed(self._all) if each.file == file), None)

    def by_content(self, checksum: str) -> Confirmation | None:
        """Corners follow a picture that was renamed."""
        return next((each for each in reversed(self._all) if each.checksum == checksum), None)

    def rank(self, file: str) -> int:
        """Greater for a file that was confirmed later, and 0 for one that never was."""
        own = self.by_name(file)
        return self._all.index(own) + 1 if own else 0

    def add(self, new: Confirmation) -> None:
        others = [each for each in self._all if (each.file, each.checksum) != (new.file, new.checksum)]
        self._all = [*others, new]
        content = {"version": _VERSION, "confirmed": [each._asdict() for each in self._all]}
        write_atomically(self._path, json.dumps(content, indent=1) + "\n")


def _read(path: Path) -> list[Confirmation]:
    try:
        content = json.loads(path.read_text(encoding="utf-8-sig"))
        if content["version"] > _VERSION:
            raise GeodesyError(tr("{path} was written by a newer release of the plugin. Update the plugin.", path=path))
        found = [Confirmation(**each) for each in content["confirmed"]]
        if all(isinstance(value, str) for each in found for value in each):
            return found
    except GeodesyError:
        raise
    except (OSError, ValueError, TypeError, KeyError, RecursionError):
        pass
    raise GeodesyError(
        tr(
            "The corners that you confirmed earlier cannot be read from {path}, so nothing was placed. Put back a "
            "copy of that file, or move it away and confirm the corners again.",
            path=path,
        )
    )
