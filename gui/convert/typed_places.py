"""The readings of a typed place, and the sentence that offers the others."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from ...core.messages import mark, tr
from ...core.places import TypedPlace, position_readings, readings_in_system
from ...core.sheets import Series
from .readout import Readout
from .sphere import OnSphere
from .surface import Surface

_KINDS = {
    "today": mark("today's latitude and longitude"),
    "old": mark("the old survey's latitude and longitude"),
    "ledger": mark("x and y"),
    "sphere": mark("u and λ on the sphere"),
}


def readings_of(text: str, surface: Surface) -> list[TypedPlace]:
    """The likeliest first."""
    if isinstance(surface, Readout):
        series = surface.series if isinstance(surface.series, Series) else None
        return readings_in_system(text, surface.system, surface.meridian, series)
    readings = position_readings(text, surface.meridian)
    if not isinstance(surface, OnSphere):  # where today's are the only ones, but for their meridian
        return readings[-1:]
    return [*readings, *(each._replace(kind="sphere") for each in readings if each.kind == "today")]


def as_html(readings: Sequence[TypedPlace], taken: TypedPlace) -> str:
    """Each other reading is a link with its kind. It is empty if there is no other."""
    others = [f'<a href="{each.kind}">{escape(tr(_KINDS[each.kind]))}</a>' for each in readings if each != taken]
    if not others:
        return ""
    return tr(
        "This is read as {taken}. Or did you mean: {others}?",
        taken=f"<b>{escape(tr(_KINDS[taken.kind]))}</b>",
        others="; ".join(others),
    )
