"""Which two columns of a table hold x and y."""

from __future__ import annotations

from collections.abc import Sequence

from ..messages import GeodesyError, tr
from ..settings import Setting
from ..system import Axes
from .headers import AxisColumns, axis_columns, coordinate_columns, names_an_angle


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


def guess_columns(names: Sequence[str], numeric: Sequence[bool]) -> AxisColumns | None:
    """Where the names do not tell: two columns of numbers, perhaps before a height. Their order may be wrong."""
    numbers = [name for name, is_numeric in zip(names, numeric) if is_numeric and not names_an_angle(name)]
    if any(coordinate_columns(names)) or len(numbers) not in (2, 3):
        return None
    x, y = numbers[:2]
    reason = tr(
        "The names of the columns do not say which hold x and y, so {x} and {y} were taken. If that is wrong, set "
        "{x_column} and {y_column}.",
        x=x,
        y=y,
        x_column=Setting.X_COLUMN,
        y_column=Setting.Y_COLUMN,
    )
    return AxisColumns(x, y, reason)


def no_columns_error(names: Sequence[str]) -> GeodesyError:
    return GeodesyError(
        tr(
            "We cannot tell which of these columns hold x and y: {names}. Set {x_column} and {y_column}.",
            names=", ".join(names),
            x_column=Setting.X_COLUMN,
            y_column=Setting.Y_COLUMN,
        )
    )
