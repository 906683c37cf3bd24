"""Map sheets on the map: those of a series, and any other by the values at its frame."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Callable, NamedTuple, Tuple, Union

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ...core.arrays import Array
from ...core.catalogue import SYSTEMS
from ...core.earth.units import MERIDIANS
from ...core.messages import GeodesyError, tr
from ...core.sheets import AnySeries, GraticuleSeries, Indexes, Series
from ...core.sheets.bounds import Bounds, are_angles, read_angles, read_lengths
from ...core.sheets.shape import Shape
from ...core.system import SurveySystem
from ...core.system.accuracy import WGS84
from ..transform.datum import Datum, axis_directions, crs_of, datum_of, system_datum
from ..transform.transformer import Transformer

if TYPE_CHECKING:
    from ...core.scan.plan import PlanFit

Position = Callable[[Array, Array], Tuple[Array, Array]]
_STEPS_OF_A_PARALLEL, _STEPS_OF_A_MERIDIAN = 16, 4  # in an outline; its chords then stay within 0.2 m of the curve


class MapSheet(NamedTuple):
    name: str
    shape: Shape
    datum: Datum
    position: Position  # latitude and longitude on the datum, at shares across and down from the NW corner
    doubts: list[str]
    edges: str = ""  # its corner values in words, where it has such, and any note on it

    def on_map(self, transformer: Transformer, across: Array, down: Array) -> Array:
        """As x + i·y."""
        return on_map(transformer, *self.position(across, down))


class GridSheets(NamedTuple):
    """A series on the grid of a survey system, which may be a fitted one."""

    series: Series
    system: SurveySystem
    datum: Datum

    def sheet(self, sheet: Indexes) -> MapSheet:
        def position(across: Array, down: Array) -> tuple[Array, Array]:
            return self._position(*self.series.within(sheet, across, down))

        return MapSheet(self.series.name_of(sheet), self.series.shape, self.datum, position, self.doubts([sheet]))

    def outlines(self, sheets: Sequence[Indexes]) -> tuple[Array, Array]:
        """Latitude and longitude, with a row for each sheet that runs from SW by SE, NE and NW."""
        return self._position(*self.series.corners(sheets))

    def around(self, lat: Array, lon: Array) -> list[Indexes]:
        x, y, _, _ = self.system.to_ledger(lat, lon, on_map=True)
        return self.series.around(*self.system.ledger_metres(x, y))

    def doubts(self, sheets: Sequence[Indexes]) -> list[str]:
        corners = self.system.from_ledger_metres(*self.series.corners(sheets))
        return [warning for warning, applies in self.system.doubts(*corners).items() if applies.any()]

    def _position(self, north: Array, east: Array) -> tuple[Array, Array]:
        position = self.system.to_geographic(*self.system.from_ledger_metres(north, east), on_map=True)
        return position.lat, position.lon


class GraticuleSheets(NamedTuple):
    """The same for a series between meridians and parallels. Its outlines have points between the corners."""

    series: GraticuleSeries
    datum: Datum

    def sheet(self, sheet: Indexes) -> MapSheet:
        found = _between_parallels(self.series.name_of(sheet), self.series.bounds(sheet), self.datum, [])
        return found._replace(edges=f"{found.edges} {self.series.note_on(sheet)}".strip())

    def outlines(self, sheets: Sequence[Indexes]) -> tuple[Array, Array]:
        along, up = (np.arange(steps) / steps for steps in (_STEPS_OF_A_PARALLEL, _STEPS_OF_A_MERIDIAN))
        # As shares from the NW corner: the south side, the east side, the north side and the west side.
        across = np.concatenate((along, np.ones_like(up), 1 - along, np.zeros_like(up)))
        down = np.concatenate((np.ones_like(along), 1 - up, np.zeros_like(along), up))
        one_row_each = Bounds(*(edge[:, None] for edge in self.bounds_of(sheets)))
        return one_row_each.within(across, down)

    def bounds_of(self, sheets: Sequence[Indexes]) -> Any:
        """`Bounds` whose edges are arrays, with a value for each sheet."""
        return Bounds(*np.reshape([self.series.bounds(sheet) for sheet in sheets], (-1, 4)).T)

    def around(self, lat: Array, lon: Array) -> list[Indexes]:
        return self.series.around(lat, lon)

    def doubts(self, sheets: Sequence[Indexes]) -> list[str]:
        return []


AnySheets = Union[GridSheets, GraticuleSheets]


def sheets_of(series: AnySeries, system: SurveySystem | None = None) -> AnySheets:
    """A series on a grid lies on its catalogue's system, unless another is given."""
    if isinstance(series, GraticuleSeries):
        return GraticuleSheets(series, datum_of(crs_of(series.datum)))
    system = system or SYSTEMS[series.system]
    return GridSheets(series, system, system_datum(system))


def corners_among(outline: Array) -> Array:
    """The SW, SE, NE and NW corner of each of `outlines`."""
    if outline.shape[1] == 4:  # of a sheet on a grid
        return outline
    south, east = _STEPS_OF_A_PARALLEL, _STEPS_OF_A_MERIDIAN
    return outline[:, [0, south, south + east, 2 * south + east]]


def on_map(transformer: Transformer, lat: Array, lon: Array) -> Array:
    """x + i·y in the transformer's CRS."""
    x, y = transformer.from_datum(lat.ravel(), lon.ravel())
    if np.isnan(x).any():
        raise GeodesyError(
            tr(
                "A sheet cannot be drawn in {crs}. Choose a CRS that covers its region.",
                crs=transformer.crs.userFriendlyIdentifier(),
            )
        )
    return (x + 1j * y).reshape(lat.shape)


def sheet_by_bounds(
    name: str,
    text: str,
    crs: QgsCoordinateReferenceSystem | None,
    meridian: str,
    context: QgsCoordinateTransformContext,
) -> MapSheet:
    """`text` holds west;south;east;north. Angles with a projected CRS lie on that CRS's datum."""
    if crs is not None and not crs.isGeographic() and not are_angles(text):
        if meridian != "greenwich":
            raise GeodesyError(
                tr("these are coordinates of a grid, so no meridian applies. Write ° if they are meant as angles.")
            )
        return _on_a_grid(name, text, crs, context)
    doubts = []
    if crs is None:
        crs = QgsCoordinateReferenceSystem(WGS84)
        doubts.append(
            tr(
                "No CRS was given for the corner values, so they are read as today's latitudes and longitudes. An old "
                "sheet may then lie some hundred metres off. Give the CRS of its survey if you know it."
            )
        )
    datum = datum_of(crs)
    bounds = read_angles(text, datum.degrees_per_unit, _meridian(datum, meridian))
    return _between_parallels(name, bounds, datum, doubts)


def sheet_by_points(name: str, fit: PlanFit, system: SurveySystem, size: tuple[int, int]) -> MapSheet:
    """The whole picture, of this width and height."""
    width, height = size

    def x_and_y(across: Array, down: Array) -> tuple[Array, Array]:
        return system.from_ledger_metres(*fit.ledger_metres(across * width, down * height))

    def position(across: Array, down: Array) -> tuple[Array, Array]:
        return system.to_geographic(*x_and_y(across, down), on_map=True)[:2]

    doubts = [doubt for doubt, applies in system.doubts(*x_and_y(0.5, 0.5)).items() if applies]
    return MapSheet(name, Shape(width / height), system_datum(system), position, [*fit.warnings, *doubts])


def _meridian(datum: Datum, key: str) -> float:
    """A CRS that counts from Ferro or Paris has it already, and it must not be added twice."""
    chosen = MERIDIANS[key].east_of_greenwich
    if chosen and datum.prime_meridian and not math.isclose(chosen, datum.prime_meridian, abs_tol=0.001):
        raise GeodesyError(
            tr(
                "the CRS {crs} counts from a meridian of its own, which is not {meridian}. Choose a CRS that counts "
                "from Greenwich.",
                crs=datum.name,
                meridian=MERIDIANS[key].name,
            )
        )
    return datum.prime_meridian or chosen


def _between_parallels(name: str, bounds: Bounds, datum: Datum, doubts: list[str]) -> MapSheet:
    edges = bounds.in_words(MERIDIANS["ferro"].east_of_greenwich)
    return MapSheet(name, bounds.shape_on(datum.ellipsoid), datum, bounds.within, doubts, edges)


def _on_a_grid(
    name: str, text: str, crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
) -> MapSheet:
    directions, datum = axis_directions(crs), datum_of(crs)
    bounds, warning = read_lengths(
        text, east_sign=-1 if "west" in directions else 1, north_sign=-1 if "south" in directions else 1
    )
    transformer = Transformer(datum, crs, context)

    def position(across: Array, down: Array) -> tuple[Array, Array]:
        north, east = bounds.within(across, down)
        return (
            transformer.to_datum(north, east)
            if directions[0] in ("north", "south")
            else transformer.to_datum(east, north)
        )

    shape = Shape(abs((bounds.east - bounds.west) / (bounds.north - bounds.south)))
    return MapSheet(name, shape, datum, position, [warning] if warning else [])
