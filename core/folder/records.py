"""What earlier runs did with each picture. A record that is lost or damaged only costs the time to do it again."""

from __future__ import annotations

import hashlib
import json
import re
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path

from ..formats.files import write_atomically
from .pictures import Content

SUBFOLDER = "placed-sheets"
_KEY_LENGTH = 10
_LONGEST_NAME = 50  # characters, of up to four bytes each


@dataclass
class PlacingRecord:
    content: Content
    sought: str = ""  # the key of the search that gave these corners, or this doubt
    corners: str = ""  # with a doubt, a guess or nothing
    doubt: str = ""
    placed: str = ""  # the key of the GeoTIFF that was last written
    size: int = 0  # of that file
    brightest: int = 255  # in it
    warnings: list[str] = field(default_factory=list)


def key_of(*facts: object) -> str:
    """It changes when any of the facts does."""
    return hashlib.sha256(repr(facts).encode()).hexdigest()[:_KEY_LENGTH]


class Shelf:
    """The files of one picture in the output folder.

    A GeoTIFF bears its key in its name. So a new one never has to replace a file that the map holds open.
    """

    def __init__(self, output_folder: Path, picture: Path) -> None:
        self._folder = output_folder / SUBFOLDER
        readable = re.sub(r"[^\w ,.()-]", "_", picture.stem)[:_LONGEST_NAME]
        self._name = f"{readable}.{key_of(picture.name)}"
        self.preview = self._folder / f"{self._name}.jpg"

    def geotiff(self, key: str) -> Path:
        return self._folder / f"{self._name}.{key}.tif"

    def holds(self, record: PlacingRecord, key: str) -> bool:
        """Whether the GeoTIFF with this key is there, and whole."""
        path = self.geotiff(key)
        return record.placed == key and path.is_file() and path.stat().st_size == record.size

    def read(self) -> PlacingRecord | None:
        with suppress(OSError, ValueError, TypeError, KeyError):
            values = json.loads((self._folder / f"{self._name}.json").read_text(encoding="utf-8"))
            record = PlacingRecord(**{**values, "content": Content(*values["content"])})
            if isinstance(record.content.checksum, str) and all(isinstance(each, str) for each in record.warnings):
                return record
        return None

    def write(self, record: PlacingRecord) -> None:
        write_atomically(self._folder / f"{self._name}.json", json.dumps(asdict(record)))


def remove_superseded(current: list[Path]) -> None:
    """The earlier GeoTIFFs of the pictures that have these. One that is still open goes at the next run."""
    if not current:
        return
    keys = {name: key for name, key, _ in (path.name.rsplit(".", 2) for path in current)}
    for path in current[0].parent.iterdir():
        match = re.fullmatch(rf"(.*)\.([0-9a-f]{{{_KEY_LENGTH}}})\.tif(\.aux\.xml)?", path.name)
        if match and match[1] in keys and keys[match[1]] != match[2]:
            with suppress(OSError):
                path.unlink()
