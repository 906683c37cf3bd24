"""Naming a parameter in a message as the user sees it: in the algorithm's dialog, or in one of our windows."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar

from ...core.messages import tr
from ...core.settings import Setting, naming

PARAMETER_OF = {
    Setting.ENCODING: "ENCODING",
    Setting.SEPARATOR: "SEPARATOR",
    Setting.DECIMAL_MARK: "DECIMAL",
    Setting.HEADER_LINE: "HEADER_ROW",
    Setting.WORKSHEET: "WORKSHEET",
    Setting.BLOCKS: "BLOCKS",
    Setting.X_COLUMN: "X_FIELD",
    Setting.Y_COLUMN: "Y_FIELD",
    Setting.UNIT: "UNIT",
    Setting.ANGLE_UNIT: "ANGLE_UNIT",
    Setting.MERIDIAN: "MERIDIAN",
    Setting.AXES: "AXES",
    Setting.PLACE: "NEAR",
    Setting.RADIUS: "RADIUS",
    Setting.SERIES: "SERIES",
    Setting.SHEET: "SHEET",
    Setting.EDGES: "BOUNDS",
    Setting.CORNERS: "CORNERS",
}
_names: ContextVar[Mapping[str, str] | None] = ContextVar("names", default=None)


@contextmanager
def labelling(labels: Mapping[str, str], with_ids: bool = True) -> Iterator[None]:
    """Within this, messages give each of these parameters its label. `with_ids` adds the name that scripts use."""
    form = tr("“{label}” ({name})") if with_ids else tr("“{label}”")
    token = _names.set({name: form.format(label=label, name=name) for name, label in labels.items()})
    try:
        with naming({setting: labelled(parameter) for setting, parameter in PARAMETER_OF.items()}):
            yield
    finally:
        _names.reset(token)


def labelled(*parameters: str) -> str:
    """One that has no label keeps its id."""
    names = _names.get() or {}
    return ", ".join(names.get(parameter, parameter) for parameter in parameters)
