"""The work's layers in the project. They only show the work, and so cannot be edited."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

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

from ...core.messages import tr
from ...core.work.state import Scan, Work
from ..compat import make_fields
from ..datum import crs_of
from ..fields import IN_USE, alias
from ..raster_layers import add_beneath, layers_showing
from ..storage import same_file
from ..styles import BLUE, GREY, ORANGE, dot, label_points, ring
from .file import CONTROL_TABLE, POINTS_TABLE, WorkFile
from .reference import file_and_table, source_of
from .steps import Placed
from .tables import emptied_table, fill, open_table


def control_layer(work: Work) -> QgsVectorLayer:
    """In memory, with the fields that `fitsystem` takes."""
    fields = make_fields({"name": str, "x": float, "y": float, IN_USE: bool})
    layer = QgsMemoryProviderUtils.createMemoryLayer("", fields, QgsWkbTypes.Type.Point, crs_of(work.control_crs))
    features = [QgsFeature(fields) for _ in work.control]
    for feature, point in zip(features, work.control):
        feature.setAttributes([point.name, point.x, point.y, point.used])
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(point.map_x, point.map_y)))
    layer.dataProvider().addFeatures(features)
    return layer


class WorkLayers:
    def __init__(self, file: WorkFile, project: QgsProject) -> None:
        self._path, self._project = file.path, project

    def showing(self, *tables: str) -> list[QgsVectorLayer]:
        sources = [(layer, *file_and_table(layer)) for layer in self._project.mapLayers().values()]
        return [layer for layer, path, name in sources if name in tables and same_file(path, str(self._path))]

    def own(self) -> list[QgsVectorLayer]:
        return self.showing(POINTS_TABLE, CONTROL_TABLE)

    def write_points(self, placed: Placed | None) -> Iterator[float]:
        """In portions, after each of which it yields the share that is done. None leaves no points."""
        if placed is None:
            self._empty(POINTS_TABLE)
            return
        table = emptied_table(self._path, POINTS_TABLE, placed.layer.fields(), placed.layer.crs())
        self._renew(POINTS_TABLE, table)
        for count in fill(self._path, table, placed.layer.getFeatures()):
            if count < len(placed.rows):
                yield count / len(placed.rows)
        self._renew(POINTS_TABLE, table)

    def show_points(self, work: Work, placed: Placed) -> None:
        """Adds their layer, unless it is there. The user's own style stays, as long as its labels have a field."""
        layers = self.showing(POINTS_TABLE)
        if not layers:
            layers = [self._add(POINTS_TABLE, Path(work.file_name).stem, dot(f"'{BLUE}'"))]
        for layer in layers:
            for name, text in placed.layer.attributeAliases().items():
                layer.setFieldAlias(layer.fields().indexOf(name), text)
            labels = layer.labeling() and layer.labeling().settings()
            if not labels or not (labels.isExpression or labels.fieldName in layer.fields().names()):
                label_points(layer, placed.name_field)

    def write_control_points(self, work: Work) -> None:
        if not work.control:
            self._empty(CONTROL_TABLE)
            return
        points = control_layer(work)
        table = emptied_table(self._path, CONTROL_TABLE, points.fields(), points.crs())
        for _ in fill(self._path, table, points.getFeatures()):
            pass  # they are so few that the window need not get its turn in between
        self._renew(CONTROL_TABLE, table)
        if not self.showing(CONTROL_TABLE):
            layer = self._add(CONTROL_TABLE, tr("Control points"), ring(f"if({IN_USE}, '{ORANGE}', '{GREY}')"))
            layer.setFieldAlias(layer.fields().indexOf(IN_USE), alias(IN_USE))

    def follow_scans(self, before: Sequence[Scan], now: Sequence[Scan]) -> None:
        """After an undo or a redo. No file is deleted."""
        shown_before, shown_now = ({scan.shown: scan.name for scan in scans} for scans in (before, now))
        for path in shown_before.keys() - shown_now.keys():
            self._project.removeMapLayers([layer.id() for layer in layers_showing(path)])
        for path in shown_now.keys() - shown_before.keys():
            if Path(path).is_file() and not layers_showing(path):
                add_beneath(QgsRasterLayer(path, shown_now[path]), self.own())

    def _empty(self, name: str) -> None:
        table = open_table(self._path, name)
        if table is not None:
            fields, crs = table.fields(), table.crs()
            fields.remove(0)  # the table's own key
            del table
            self._renew(name, emptied_table(self._path, name, fields, crs))

    def _renew(self, name: str, table: QgsVectorLayer) -> None:
        for layer in self.showing(name):
            if layer.crs() != table.crs() or layer.dataProvider().fields().toList() != table.fields().toList():
                layer.setDataSource(layer.source(), layer.name(), "ogr", QgsDataProvider.ProviderOptions())
                layer.setCrs(table.crs())
            layer.reload()
            layer.updateExtents()
            layer.triggerRepaint()

    def _add(self, table: str, name: str, symbol: object) -> QgsMapLayer:
        layer = QgsVectorLayer(source_of(self._path, table), name, "ogr")
        layer.setRenderer(QgsSingleSymbolRenderer(symbol))
        layer.setReadOnly(True)
        self._project.addMapLayer(layer, False)
        self._project.layerTreeRoot().insertLayer(0, layer)
        return layer
