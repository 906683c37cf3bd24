"""Writing a file whole or not at all."""

from __future__ import annotations

import contextlib
import itertools
import os
import uuid
from collections.abc import Iterator, Sequence
from pathlib import Path

from ..messages import GeodesyError, tr


def require_replaceable(path: str | Path) -> None:
    """Windows cannot replace a file that is open. Moving it onto itself shows that, and changes nothing."""
    try:
        os.replace(path, path)
    except PermissionError as error:
        cause = tr(
            "the earlier file is in use or protected, and was left as it was. Remove its layer from the project, "
            "close other programs that show it, or choose another name."
        )
        raise GeodesyError(tr("Cannot write {path}: {cause}", path=path, cause=cause)) from error
    except OSError:  # there is none, or writing will name the cause
        return


@contextlib.contextmanager
def drafted(path: str | Path) -> Iterator[Path]:
    """A file to write, which then replaces `path`. If anything fails, an earlier file is left as it was."""
    path = Path(os.path.realpath(path))
    if path.exists() and not path.is_file():
        raise GeodesyError(tr("Cannot write {path}: {cause}", path=path, cause=tr("it is not a regular file")))
    draft = path.with_name(f".{uuid.uuid4().hex}.tmp")
    try:
        draft.touch(exist_ok=False)
        yield draft
        require_replaceable(path)
        os.replace(draft, path)
    except OSError as error:
        raise GeodesyError(tr("Cannot write {path}: {cause}", path=path, cause=error.strerror)) from error
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def write_atomically(path: str | Path, text: str) -> None:
    """As UTF-8."""
    with drafted(path) as draft, open(draft, "w", encoding="utf-8") as file:
        file.write(text)
        file.flush()
        os.fsync(file.fileno())


def make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise GeodesyError(tr("Cannot write {path}: {cause}", path=folder, cause=error.strerror)) from error


def free_path(folder: Path, stem: str, suffix: str, also_free: Sequence[str] = ()) -> Path:
    """One that is not taken, nor is with the suffixes `also_free`: the name itself, or else with a number."""
    stems = (f"{stem} {number}" if number > 1 else stem for number in itertools.count(1))
    suffixes = (suffix, *also_free)
    free = next(each for each in stems if not any(os.path.lexists(folder / (each + end)) for end in suffixes))
    return folder / (free + suffix)
