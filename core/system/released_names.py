"""`link` and `has_sheets`: the names that system files and users' scripts have for a system's fields."""

from __future__ import annotations

import functools
from typing import Any, TypeVar

_NOT_CERTAIN = "The system was not identified with certainty, so compare the points with the map."
_NOT_CERTAIN_IN_1_1_0 = "; it was not identified with certainty"
_System = TypeVar("_System")


def link_of(system: Any) -> str:
    """`accuracy_note` and `is_a_guess` in one text, which earlier releases understand too."""
    return f"{system.accuracy_note} {_NOT_CERTAIN}" if system.is_a_guess else str(system.accuracy_note)


def fields_in_link(link: str) -> dict[str, Any]:
    """The reverse of `link_of`."""
    for ending in (f" {_NOT_CERTAIN}", _NOT_CERTAIN_IN_1_1_0):
        if link.endswith(ending):
            return {**fields_in_link(link[: -len(ending)]), "is_a_guess": True}
    return {"accuracy_note": link, "is_a_guess": False}


def with_released_names(dataclass: _System) -> _System:
    """Lets the class take them as arguments, and give them as attributes."""
    target: Any = dataclass
    plain_init = target.__init__

    @functools.wraps(plain_init)
    def init(self: Any, *arguments: Any, **values: Any) -> None:
        if "link" in values:
            values.update(fields_in_link(values.pop("link")))
        if "has_sheets" in values:
            values["is_wuerttemberg"] = values.pop("has_sheets")
        plain_init(self, *arguments, **values)

    target.__init__ = init
    target.link = property(link_of)
    target.has_sheets = property(lambda system: system.is_wuerttemberg)
    return dataclass
