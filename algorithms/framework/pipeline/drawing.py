"""Geometry that is drawn in ledger coordinates."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from ....core.arrays import Array
from ....core.messages import GeodesyError, shorten, tr
from ....core.system import AXES, Area, SurveySystem
from ....georef.front_ends.labels import labelled
from ....georef.grid_crs import GOOD_ENOUGH, Keeps, grid_crs, is_grid_crs
from ....georef.transform.datum import spatial_reference
from ..job import Job
from .destination import suffix_of

_WITHOUT_DATUM_SHIFT = (".shp", ".tab", ".mif")


class OnGrid:
    """A drawing in ledger coordinates, with the CRS that shows it in its place."""

    def __init__(self, job: Job, system: SurveySystem, area: Area | None) -> None:
        no_shift = suffix_of(job.destination("OUTPUT")) in _WITHOUT_DATUM_SHIFT
        found = grid_crs(system, Keeps.NO_SHIFT if no_shift else Keeps.SHIFT_OF_UNNAMED_DATUM, area)
        job.log.info(tr("The geometry is drawn in the old coordinates: east and north, in the system's unit."))
        job.log.tell(found.describe(), is_warning=found.deviation > GOOD_ENOUGH)
        job.log.warn(found.describe_drift())
        self.crs = found.crs
        self._axes = AXES[system.axes]

    def xy(self, x: Array, y: Array) -> tuple[Array, Array]:
        north, east = self._axes.to_compass(x, y)
        return east, north


def check_drawing(job: Job, system: SurveySystem) -> None:
    """Geometry is about to be read as ledger coordinates: refuse what is plainly a map."""
    crs: QgsCoordinateReferenceSystem = job.source.sourceCrs()
    if crs.isGeographic() and QgsRectangle(-360, -90, 360, 90).contains(job.source.sourceExtent()):
        raise GeodesyError(
            tr(
                "The layer's geometry holds latitudes and longitudes, not a list's x and y. If x and y are in its "
                "columns, set {x_field} and {y_field}.",
                x_field=labelled("X_FIELD"),
                y_field=labelled("Y_FIELD"),
            )
        )
    job.log.info(tr("The geometry is read as a drawing in the old coordinates: east and north, in the system's unit."))
    if crs.isValid() and not is_grid_crs(crs, system):
        name = crs.authid() or f"“{shorten(spatial_reference(crs).GetName())}”"
        job.log.warn(
            tr(
                "The layer's CRS {crs} is ignored, as its geometry is taken for a list's x and y. If the layer is "
                "on the map already, set {x_field} and {y_field}.",
                crs=name,
                x_field=labelled("X_FIELD"),
                y_field=labelled("Y_FIELD"),
            )
        )
