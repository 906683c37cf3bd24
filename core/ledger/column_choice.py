"""Which two columns of a table hold x and y."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..messages import GeodesyError, tr
from ..settings import Setting
from ..system import Axes
from .headers import coordinate_columns, meaning_of, run_together

_DRAWN_SOURCE = {"sourcex": "east", "sourcey": "north", "pixelx": "east", "pixely": "north"}


class AxisColumns(NamedTuple):
    x: str
    y: str
    reason: str
    drawn: bool = False  # the values are east and north, and need the signs of the system's axes


def axis_columns(north: str, east: str, axes: Axes) -> AxisColumns:
    """Which of a pair from `coordinate_columns` is a system's x, and why."""
    meanings = [meaning for meaning in map(meaning_of, (north, east)) if meaning]
    if not any(meaning.direction for meaning in meanings):
        if run_together(north):
            advice = tr(
                "If the list comes from a GIS, whose x runs east, exchange them in {x_column} and {y_column}.",
                x_column=Setting.X_COLUMN,
                y_column=Setting.Y_COLUMN,
            )
            return AxisColumns(north, east, advice)
        return AxisColumns(north, east, tr("Their names say so."))
    x, y = (east, north) if axes.swapped else (north, east)
    reason = tr(
        "By the directions in the names, {north} runs north–south and {east} east–west.", north=north, east=east
    )
    return AxisColumns(x, y, reason, drawn=meanings[0].family == "drawn")


def source_columns(headers: Sequence[str], axes: Axes) -> AxisColumns | None:
    """The Georeferencer's source coordinates: in a fit they are the ledger's, as mapX and mapY are the map's."""
    found = {_DRAWN_SOURCE[name]: header for header in headers if (name := header.lower()) in _DRAWN_SOURCE}
    if len(found) < 2:
        return None
    x, y = (found["east"], found["north"]) if axes.swapped else (found["north"], found["east"])
    return AxisColumns(x, y, tr("They are the Georeferencer's source coordinates, east and north."), drawn=True)


def direction_doubt(header: str, axis: str, axes: Axes) -> str:
    """A warning if a header names another direction than the one in which the system counts that axis."""
    meaning = meaning_of(header)
    if not meaning or not meaning.direction:
        return ""
    north, east = axes.to_compass(*((1, 0) if axis == "x" else (0, 1)))
    counted = {(1, 0): "north", (-1, 0): "south", (0, 1): "east", (0, -1): "west"}[north, east]
    if meaning.direction == counted or (not meaning.signed and meaning.runs_north == bool(north)):
        return ""
    return tr(
        "The field {field} names another direction than the system's {axis} ({axes}). Its values are taken as they "
        "stand; if the name is right, set {setting} or exchange the fields.",
        field=header,
        axis=axis,
        axes=tr(axes.name),
        setting=Setting.AXES,
    )


def recognise_columns(names: Sequence[str], axes: Axes, has_geometry: bool = False) -> AxisColumns | None:
    """By their names; None if those do not tell."""
    north, east = coordinate_columns(names, has_geometry)
    if len(north) > 1 or len(east) > 1:
        raise GeodesyError(
            tr(
                "Several columns could hold x and y: {names}. Set {x_column} and {y_column}.",
                names=", ".join(north + east),
                x_column=Setting.X_COLUMN,
                y_column=Setting.Y_COLUMN,
            )
        )
    return axis_columns(north[0], east[0], axes) if north else None


def no_columns_error(names: Sequence[str]) -> GeodesyError:
    return GeodesyError(
        tr(
            "We cannot tell which of these columns hold x and y: {names}. Set {x_column} and {y_column}.",
            names=", ".join(names),
            x_column=Setting.X_COLUMN,
            y_column=Setting.Y_COLUMN,
        )
    )
