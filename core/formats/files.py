"""Writing a file whole or not at all."""

from __future__ import annotations

import contextlib
import os
import uuid
from pathlib import Path

from ..messages import GeodesyError, tr


def write_atomically(path: str | Path, text: str) -> None:
    """Replace `path` with `text` as UTF-8. If that fails, an earlier file is left as it was."""
    path = Path(os.path.realpath(path))
    if path.exists() and not path.is_file():
        raise GeodesyError(tr("Cannot write {path}: {cause}", path=path, cause=tr("it is not a regular file")))
    draft = path.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        with open(draft, "x", encoding="utf-8") as file:
            file.write(text)
            file.flush()
            os.fsync(file.fileno())
        os.replace(draft, path)
    except OSError as error:
        with contextlib.suppress(OSError):
            draft.unlink()
        raise GeodesyError(tr("Cannot write {path}: {cause}", path=path, cause=error.strerror)) from error
