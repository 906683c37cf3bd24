"""Layers in, rows out, through processing.run; and the independent programs that tests compare with."""

import math
import re
import resource
import signal
import subprocess
from contextlib import contextmanager

import numpy as np
import pytest
from checkout import ROOT
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsDatumTransform,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from classical_geodesy.georef.versions.compat import is_null, make_fields

DATA = ROOT / "tests" / "data"
BESSEL = (6377397.155, 1 / 299.1528128)
WGS84 = (6378137.0, 1 / 298.257223563)
FOOT = 126.97 / 443.296
TOISE = 864 / 443.296
ARC_SECOND = 1 / 3600
POSITION = {"LAT_FIELD": "b", "LON_FIELD": "l"}
FAR_END = {"LAT2_FIELD": "b2", "LON2_FIELD": "l2"}


def has_beta2007():
    """Whether this QGIS has the grid between DHDN and ETRS89. Debian's has it; conda-forge's and many users' do not."""
    ends = map(QgsCoordinateReferenceSystem, ("EPSG:4314", "EPSG:4258"))
    return any(entry.isAvailable and entry.name.endswith("(8)") for entry in QgsDatumTransform.operations(*ends))


def dms(degrees, minutes=0, seconds=0):
    return degrees + minutes / 60 + seconds / 3600


def seconds(value, tolerance):
    """An angle in degrees, to a tolerance in arc seconds."""
    return pytest.approx(value, abs=tolerance * ARC_SECOND, rel=0)


def near(value, tolerance):
    return pytest.approx(value, abs=tolerance, rel=0)


def turn(degrees):
    return (np.asarray(degrees) + 180) % 360 - 180


def shared_file(name):
    path = ROOT.parent / "shared" / name
    if not path.exists():
        pytest.skip(f"{name} is not beside the checkout")
    return path


@contextmanager
def file_size_limit(size):
    """No file can grow beyond it, as under a quota."""
    limits, handler = resource.getrlimit(resource.RLIMIT_FSIZE), signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, limits[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
        signal.signal(signal.SIGXFSZ, handler)


def layer(wkt=None, crs="EPSG:4326", kind=None, **columns):
    """A memory layer from columns of values, and a list of WKT if it has geometry."""
    columns = {name: values.tolist() if hasattr(values, "tolist") else values for name, values in columns.items()}
    kind = kind or (wkt[0].split("(")[0].replace(" ", "") if wkt else "None")
    result = QgsVectorLayer(kind, "input", "memory")
    result.setCrs(QgsCoordinateReferenceSystem(crs if wkt else ""))
    kinds = {
        name: str if any(isinstance(value, str) for value in values) else float for name, values in columns.items()
    }
    result.dataProvider().addAttributes(make_fields(kinds).toList())
    result.updateFields()
    features = []
    for index in range(len(wkt or next(iter(columns.values())))):
        features.append(QgsFeature(result.fields()))
        features[-1].setAttributes([values[index] for values in columns.values()])
        if wkt and wkt[index]:
            features[-1].setGeometry(QgsGeometry.fromWkt(wkt[index]))
    assert result.dataProvider().addFeatures(features)[0]
    return result


def points(x, y, crs="EPSG:4326", /, **columns):
    return layer([f"Point ({float(a)!r} {float(b)!r})" for a, b in zip(x, y)], crs, **columns)


def rows_of(source):
    names = source.fields().names()
    return [
        {
            **{name: None if is_null(value) else value for name, value in zip(names, row.attributes())},
            "@": row.geometry(),
        }
        for row in source.getFeatures()
    ]


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.text = ""
        self.warnings = ""

    def pushInfo(self, info):
        self.text += info + "\n"

    def pushWarning(self, warning):
        self.text += warning + "\n"
        self.warnings += warning + "\n"


class Run:
    def __init__(self, results, log):
        self.results, self.log, self.warnings = results, by_id(log.text), by_id(log.warnings)
        self.layer = results.get("OUTPUT")
        if isinstance(self.layer, str):
            self.layer = None if self.layer.endswith(".tif") else QgsVectorLayer(self.layer)
        self.rows = [] if self.layer is None else rows_of(self.layer)
        self.reasons = [by_id(row["reason"]) for row in rows_of(results["REJECTED"])] if "REJECTED" in results else []

    @property
    def row(self):
        (row,) = self.rows
        return row

    def __getitem__(self, name):
        return np.array([row[name] for row in self.rows])


def chosen(source, target, name):
    """A Processing context whose project has chosen the operation with this name for a pair of CRSs."""
    ends = [QgsCoordinateReferenceSystem(crs) for crs in (source, target)]
    operation = next(entry for entry in QgsDatumTransform.operations(*ends) if name in entry.name)
    transforms, context = QgsCoordinateTransformContext(), QgsProcessingContext()
    transforms.addCoordinateOperation(*ends, operation.proj)
    context.setTransformContext(transforms)
    return context


def run(algorithm, source=None, context=None, log=None, **parameters):
    import processing

    log = log or Log()
    parameters = {"INPUT": source, "OUTPUT": "memory:", "REJECTED": "memory:", **parameters}
    algorithm = algorithm if ":" in algorithm else f"classicalgeodesy:{algorithm}"
    return Run(processing.run(algorithm, parameters, feedback=log, context=context), log)


def failure(algorithm, source=None, **parameters):
    """The message that the run fails with. test_presentation.py checks the labels in it."""
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, source, **parameters)
    assert "Traceback" not in str(caught.value)
    return by_id(str(caught.value))


def custom(lat0, lon0, figure=BESSEL):
    a, f = figure
    return {
        "SYSTEM": "custom",
        "ORIGIN_LAT": lat0,
        "ORIGIN_LON": lon0,
        "ELLIPSOID": "custom",
        "SEMI_MAJOR": a,
        "INV_FLATTENING": 1 / f if f else 0,
    }


def program(command, *columns):
    """Feed columns of numbers to a program, and return the columns that it prints."""
    rows = zip(*np.broadcast_arrays(*map(np.atleast_1d, columns)))
    text = "".join(" ".join(f"{value:.17f}" for value in row) + "\n" for row in rows)
    printed = subprocess.run(list(map(str, command)), input=text, text=True, capture_output=True, check=True).stdout
    return np.loadtxt(printed.splitlines(), ndmin=2).T


def geodsolve(figure, *columns, options=()):
    return program(["GeodSolve", "-e", *figure, "-p", 10, *options], *columns)


def separation(figure, lat1, lon1, lat2, lon2):
    return geodsolve(figure, lat1, lon1, lat2, lon2, options=["-i"])[2]


def transformed(point, source, target, context=None):
    """QGIS's own transformation of one point."""
    ends = (QgsCoordinateReferenceSystem(crs) for crs in (source, target))
    moved = QgsCoordinateTransform(*ends, context or QgsCoordinateTransformContext()).transform(QgsPointXY(*point))
    return moved.x(), moved.y()


def vertices(geometry):
    return np.array([(point.x(), point.y(), point.z(), point.m()) for point in geometry.vertices()])


def metres_apart(point, other):
    """For nearby (longitude, latitude) pairs."""
    return 111_200 * math.hypot(point[1] - other[1], (point[0] - other[0]) * math.cos(math.radians(point[1])))


def by_id(message):
    """A message with each parameter's label left out, as scripts would want it."""
    return re.sub(r"“[^“”]*” \(([A-Z][A-Z0-9_]*)\)", r"\1", message)
