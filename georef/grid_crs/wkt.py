"""The parts of a CRS's WKT that GDAL cannot set in every supported version: its datum shift and its area."""

from __future__ import annotations

import re
from collections.abc import Sequence

from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from ...core.system.accuracy import WGS84
from ..transform.datum import WKT2, wkt_of

_BOUND = "BOUNDCRS[SOURCECRS["


def split_shift(wkt: str) -> tuple[str, str]:
    """The CRS without a shift of its own, and that shift for `with_shift`; it is empty if there is none."""
    if not wkt.startswith(_BOUND):
        return wkt, ""
    end = wkt.rindex("],TARGETCRS[")
    return wkt[len(_BOUND) : end], wkt[end:]


def with_shift(wkt: str, shift: str) -> str:
    return _BOUND + wkt + shift if shift else wkt


def with_helmert(wkt: str, parameters: Sequence[float]) -> str:
    reference = osr.SpatialReference(wkt)
    reference.SetTOWGS84(*parameters)
    return str(reference.ExportToWkt(WKT2))


def with_operation(wkt: str, pipeline: str) -> str:
    """Bound to WGS 84 by a pipeline's one Helmert step or grid; unchanged if it holds anything else."""
    steps = re.findall(r"(\+inv )?\+proj=(helmert|hgridshift|molobadekas)((?: \+\w+=\S+)+)", pipeline)
    if len(steps) != 1:
        return wkt
    is_inverted, kind, parameters = steps[0]
    if is_inverted:
        return wkt
    values = dict(re.findall(r"\+(\w+)=(\S+)", parameters))
    if kind == "hgridshift":
        target = wkt_of(QgsCoordinateReferenceSystem(WGS84))
        grid = f'PARAMETERFILE["Latitude and longitude difference file","{values["grids"]}"]'
        method = 'METHOD["NTv2",ID["EPSG",9615]]'
        return with_shift(wkt, f'],TARGETCRS[{target}],ABRIDGEDTRANSFORMATION["To WGS 84",{method},{grid}]]')
    if kind != "helmert":
        return wkt
    x, y, z, rx, ry, rz, scale = (float(values.get(name, 0)) for name in ("x", "y", "z", "rx", "ry", "rz", "s"))
    sign = -1 if values.get("convention") == "coordinate_frame" else 1
    return with_helmert(wkt, (x, y, z, sign * rx, sign * ry, sign * rz, scale))


def with_area(wkt: str, area: QgsRectangle) -> str:
    """QGIS chooses a CRS's datum transformation by its area of use."""
    if wkt.startswith(_BOUND) or area.isEmpty():
        return wkt
    box = f"BBOX[{area.yMinimum()!r},{area.xMinimum()!r},{area.yMaximum()!r},{area.xMaximum()!r}]"
    return f'{wkt[:-1]},USAGE[SCOPE["Cadastre"],{box}]]'
