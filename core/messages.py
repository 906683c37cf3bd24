"""Translation of user-facing text, and the one error type that carries it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Callable

_translate: Callable[[str], str] = str
_labels: ContextVar[Mapping[str, str] | None] = ContextVar("labels", default=None)
_PARAMETER = re.compile(r"\b[A-Z][A-Z0-9_]{2,}\b")
QUOTED_LENGTH = 60


class GeodesyError(ValueError):
    """Input that cannot be used. The message is meant for the user."""


def set_translator(translate: Callable[[str], str]) -> None:
    """Let the host application translate the messages."""
    global _translate
    _translate = translate


def tr(text: str, /, **values: object) -> str:
    """Translate `text`, then fill its {placeholders}."""
    translated = _translate(text)
    if _labels.get():
        translated = _PARAMETER.sub(lambda found: labelled(found[0]), translated)
    return translated.format(**values) if values else translated


@contextmanager
def labelling(labels: Mapping[str, str], with_ids: bool = True) -> Iterator[None]:
    """Within this, messages give each of these parameters its label. Values, and so users' text, are left alone.

    `with_ids` adds the name that scripts use.
    """
    form = _translate(mark("“{label}” ({name})") if with_ids else mark("“{label}”"))
    token = _labels.set({name: form.format(label=label, name=name) for name, label in labels.items()})
    try:
        yield
    finally:
        _labels.reset(token)


def labelled(*names: str) -> str:
    """Parameters as the user sees them."""
    labels = _labels.get() or {}
    return ", ".join(labels.get(name, name) for name in names)


def mark(text: str) -> str:
    """Mark a constant for translation; pass it to `tr` where it is shown."""
    return text


def shorten(value: object) -> str:
    """A user's value, cut to fit one line of a message."""
    text = " ".join(str(value)[: 4 * QUOTED_LENGTH].split())
    return text if len(text) <= QUOTED_LENGTH else text[:QUOTED_LENGTH] + "…"
