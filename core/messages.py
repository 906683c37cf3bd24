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
def labelling(labels: Mapping[str, str]) -> Iterator[None]:
    """Within this, messages give each of these parameters its label. Values, and so users' text, are left alone."""
    token = _labels.set(labels)
    try:
        yield
    finally:
        _labels.reset(token)


def labelled(*names: str) -> str:
    """Parameters as the dialog shows them, each with its id for scripts."""
    labels, form = _labels.get() or {}, _translate(mark("“{label}” ({name})"))
    return ", ".join(form.format(label=labels[name], name=name) if name in labels else name for name in names)


def mark(text: str) -> str:
    """Mark a constant for translation; pass it to `tr` where it is shown."""
    return text


def shorten(value: object) -> str:
    """A user's value, cut to fit one line of a message."""
    text = " ".join(str(value)[: 4 * QUOTED_LENGTH].split())
    return text if len(text) <= QUOTED_LENGTH else text[:QUOTED_LENGTH] + "…"
