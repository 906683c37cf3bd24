"""The work's layers in the project. They only show the work, and so cannot be edited."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsFeature,
    QgsGeometry,
    QgsMapLayer,
    QgsMemoryProviderUtils,
    QgsPointXY,
    QgsProject,
    QgsRasterLayer,
    QgsSingleSymbolRenderer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.formats.datasets import PointRow, add_rows
from ...core.messages import tr
from ...core.work.state import PlacedScan, Work
from ..layers.fields import IN_USE, alias, layer_options
from ..layers.raster_layers import add_beneath, layers_showing
from ..layers.storage import same_file
from ..layers.styles import BLUE, GREY, ORANGE, dot, label_points, ring
from ..transform.datum import crs_of, definition_of
from ..versions.compat import kind_of, make_fields
from .file import WorkFile
from .placing import Placed
from .reference import CONTROL_TABLE, POINTS_TABLE, file_and_table, source_of
from .tables import CONTROL_FIELDS, empty_table, prepare_table

_ROWS_AT_A_TIME = 2000  # which take about a tenth of a second


def control_layer(work: Work) -> QgsVectorLayer:
    """In memory, with the fields that `fitsystem` takes."""
    fields = make_fields(CONTROL_FIELDS)
    layer = QgsMemoryProviderUtils.createMemoryLayer("", fields, QgsWkbTypes.Type.Point, crs_of(work.control_crs))
    features = [QgsFeature(fields) for _ in work.control]
    for feature, point in zip(features, work.control):
        feature.setAttributes([point.name, point.x, point.y, point.used])
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(point.map_x, point.map_y)))
    layer.dataProvider().addFeatures(features)
    return layer


class WorkLayers:
    def __init__(self, file: WorkFile, project: QgsProject) -> None:
        self._file, self._path, self._project = file, file.path, project

    def showing(self, *tables: str) -> list[QgsVectorLayer]:
        sources = [(layer, *file_and_table(layer)) for layer in self._project.mapLayers().values()]
        return [layer for layer, path, name in sources if name in tables and same_file(path, str(self._path))]

    def own(self) -> list[QgsVectorLayer]:
        return self.showing(POINTS_TABLE, CONTROL_TABLE)

    def write_points(self, placed: Placed | None) -> Iterator[float]:
        """In portions, after each of which it yields the share that is done. None leaves no points."""
        if placed is None:
            self._file.change(partial(empty_table, POINTS_TABLE))
        else:
            table = placed.table
            kinds, rows = {field.name(): kind_of(field) for field in table.fields}, zip(table.rows(), table.places())
            options = layer_options(".gpkg", table.fields)
            self._file.change(partial(prepare_table, POINTS_TABLE, kinds, definition_of(table.crs), options))
            self.renew(POINTS_TABLE)
            for count in range(0, table.count, _ROWS_AT_A_TIME):
                if count:
                    yield count / table.count
                self._file.change(partial(_add_points, list(kinds), islice(rows, _ROWS_AT_A_TIME), count + 1))
        self.renew(POINTS_TABLE)

    def show_points(self, work: Work, placed: Placed) -> None:
        """Adds their layer, unless it is there. The user's own style stays, as long as its labels have a field."""
        layers = self.showing(POINTS_TABLE)
        if not layers:
            layers = [self._add(POINTS_TABLE, Path(work.file_name).stem, dot(f"'{BLUE}'"))]
        for layer in layers:
            for name, text in placed.table.aliases.items():
                layer.setFieldAlias(layer.fields().indexOf(name), text)
            labels = layer.labeling() and layer.labeling().settings()
            if not labels or not (labels.isExpression or labels.fieldName in layer.fields().names()):
                label_points(layer, placed.name_field)

    def show_control_points(self, work: Work) -> None:
        """Adds their layer, unless it is there."""
        if work.control and not self.showing(CONTROL_TABLE):
            layer = self._add(CONTROL_TABLE, tr("Control points"), ring(f"if({IN_USE}, '{ORANGE}', '{GREY}')"))
            layer.setFieldAlias(layer.fields().indexOf(IN_USE), alias(IN_USE))

    def renew(self, *tables: str) -> None:
        """Lets their layers show what has been written."""
        for name in tables:
            layers = self.showing(name)
            table = _open_table(self._path, name) if layers else None
            for layer in layers if table is not None else ():
                _renew(layer, table)

    def follow_scans(self, before: Sequence[PlacedScan], now: Sequence[PlacedScan]) -> None:
        """After an undo or a redo. No file is deleted."""
        shown_before, shown_now = ({scan.shown: scan.name for scan in scans} for scans in (before, now))
        for path in shown_before.keys() - shown_now.keys():
            self._project.removeMapLayers([layer.id() for layer in layers_showing(path)])
        for path in shown_now.keys() - shown_before.keys():
            if Path(path).is_file() and not layers_showing(path):
                add_beneath(QgsRasterLayer(path, shown_now[path]), self.own())

    def _add(self, table: str, name: str, symbol: object) -> QgsMapLayer:
        layer = QgsVectorLayer(source_of(self._path, table), name, "ogr")
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        layer.setReadOnly(True)
        self._project.addMapLayer(layer, False)
        self._project.layerTreeRoot().insertLayer(0, layer)
        return layer


def _add_points(names: list[str], rows: Iterable[PointRow], first_key: int, dataset: Any) -> None:
    add_rows(dataset.GetLayerByName(POINTS_TABLE), names, rows, first_key)


def _open_table(path: Path, table: str) -> QgsVectorLayer | None:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(source_of(path, table), table, "ogr", options) if path.is_file() else None
    return layer if layer is not None and layer.isValid() else None


def _renew(layer: QgsVectorLayer, table: QgsVectorLayer) -> None:
    fits = layer.isValid() and layer.dataProvider().fields().toList() == table.fields().toList()
    if not fits or layer.crs() != table.crs():
        layer.setDataSource(layer.source(), layer.name(), "ogr", QgsDataProvider.ProviderOptions())
        layer.setCrs(table.crs())
    layer.reload()
    layer.updateExtents()
    layer.triggerRepaint()
