"""The paths that real ledgers take: text, lines, polygons and files."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

import numpy as np
from bench_tools import native_chain, point_layer, ratio, report, run
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer

Work = Callable[[], object]


def filled(uri: str, rows: Any, geometries: Any = None) -> QgsVectorLayer:
    layer, features = QgsVectorLayer(uri, "bench", "memory"), [QgsFeature() for _ in rows]
    for index, feature in enumerate(features):
        feature.setAttributes(list(rows[index]))
        if geometries:
            feature.setGeometry(geometries[index])
    layer.dataProvider().addFeatures(features)
    return layer


def german(number: float) -> str:
    return f"{number:,.2f}".translate(str.maketrans(",.", ".,"))


def ledger_files(folder: Path, xy: list[list[float]]) -> tuple[str, str]:
    """As a German office saves it, and the same points as QGIS likes them."""
    rows = [f"{n};Grenzstein Nº {n};{german(y)};{german(x)}" for n, (x, y) in enumerate(xy)]
    lines = ["Verzeichnis der Grenzsteine", "", "Nr;Name;Ordinate;Abscisse", *rows]
    (folder / "german.csv").write_bytes("\r\n".join(lines).encode("cp1252"))
    rows = [f"{n},Grenzstein Nº {n},{y:.2f},{x:.2f}" for n, (x, y) in enumerate(xy)]
    (folder / "clean.csv").write_text("\n".join(["Nr,Name,y,x", *rows]), encoding="utf-8")
    return str(folder / "german.csv"), str(folder / "clean.csv")


def parcels_in_berlin(count: int) -> QgsVectorLayer:
    middles = np.random.default_rng(1).uniform((380e3, 5800e3), (410e3, 5830e3), (count, 2)).tolist()
    points = [QgsGeometry.fromPointXY(QgsPointXY(*middle)) for middle in middles]
    return around(filled("Point?crs=EPSG:25833&field=number:integer", [[n] for n in range(count)], points))


def around(points: QgsVectorLayer) -> QgsVectorLayer:
    """Polygons of 13 vertices."""
    return run("native:buffer", INPUT=points, DISTANCE=20, SEGMENTS=3, OUTPUT="memory:")


def cases(folder: Path, count: int) -> dict[str, tuple[Work, Work, float | None]]:
    """By name: the work, its reference and the target."""
    random, source = np.random.default_rng(1), point_layer(count)
    xy = random.uniform(-2e5, 2e5, (count, 2)).tolist()
    texts = filled("None?field=x:string&field=y:string", [[f"{v:.2f}".replace(".", ",") for v in row] for row in xy])
    ends = random.uniform((9, 50), (11, 52), (count, 2)).tolist()
    places, fields = [QgsGeometry.fromPointXY(QgsPointXY(*end)) for end in ends], "field=c:double&field=d:double"
    pairs = filled(f"Point?crs=EPSG:4326&{fields}", [(lat + 0.009, lon) for lon, lat in ends], places)
    places = [QgsGeometry.fromPointXY(QgsPointXY(179.995, lat)) for _, lat in ends]
    pacific = filled(f"Point?crs=EPSG:4326&{fields}", ends, places)
    polygons, parcels = around(source), parcels_in_berlin(count)
    doubtful = filled("None?field=x:string&field=y:string", [[f"{v:.3f}".replace(".", ",") for v in row] for row in xy])
    german_file, clean_file = ledger_files(folder, xy)

    def ours(algorithm: str, **parameters: Any) -> Work:
        return lambda: run(algorithm, **{"INPUT": source, "OUTPUT": "memory:", **parameters})

    def chain() -> object:
        return native_chain(source)

    lines, utm = {"LINES": "memory:", "AZIMUTH": 80}, {"TARGET_CRS": "EPSG:25832"}
    far_end = {"INPUT": pairs, "LAT2_FIELD": "c", "LON2_FIELD": "d", "LINES": "memory:"}
    return {
        "geodesicdirect, LINES of 1 km": (ours("geodesicdirect", DISTANCE=1e3, **lines), chain, 4),
        "geodesicinverse, LINES of 1 km": (ours("geodesicinverse", **far_end), chain, 4),
        "geodesicdirect, LINES of 1000 km": (ours("geodesicdirect", DISTANCE=1e6, **lines), chain, None),
        "the same of 1 km, all over the date line": (
            ours("geodesicdirect", INPUT=pacific, DISTANCE=1e3, **lines),
            chain,
            None,
        ),
        "fromtuebingen, text with commas": (ours("fromtuebingen", INPUT=texts, **utm), chain, 2.7),
        "the same with texts such as 123,456": (ours("fromtuebingen", INPUT=doubtful, **utm), chain, None),
        "fromtuebingen, DMS": (ours("fromtuebingen", X_FIELD="a", Y_FIELD="b", DMS=True, **utm), chain, 2.5),
        "readledger, a German CSV": (
            ours("readledger", FILE=german_file),
            ours("native:createpointslayerfromtable", INPUT=clean_file, XFIELD="y", YFIELD="x", **utm),
            2,
        ),
        "tosoldner, polygons from EPSG:25832": (
            ours("tosoldner", INPUT=polygons, SYSTEM="prussia-35"),
            ours("native:reprojectlayer", INPUT=polygons, TARGET_CRS="EPSG:3068"),
            1.8,
        ),
        "tosoldner, polygons from EPSG:25833": (
            ours("tosoldner", INPUT=parcels, SYSTEM="berlin"),
            ours("native:reprojectlayer", INPUT=parcels, TARGET_CRS="EPSG:3068"),
            1.8,
        ),
    }


def bench_paths(folder: Path, count: int = 100_000) -> None:
    print(f"{count} rows, over the chain; readledger over createpointslayerfromtable; polygons over reprojectlayer")
    for name, (work, reference, target) in cases(folder, count).items():
        value, taken = ratio(work, reference)
        report(name, value, target, f"{taken / count * 1e6:.1f} µs a row")
