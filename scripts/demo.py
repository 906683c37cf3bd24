"""Put Kohler's published points on the map through the real qgis_process."""

from __future__ import annotations

import re
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path

from checkout import ROOT
from scratch_profile import ScratchProfile

_ROW = "{:<24}{:>12}{:>11}  {:<19}{:<19}{:>9}{:>9}  {}"


def main(result: Path) -> None:
    result.parent.mkdir(exist_ok=True)
    result.unlink(missing_ok=True)
    with tempfile.TemporaryDirectory() as folder:
        profile, table = ScratchProfile(Path(folder)), Path(folder, "ledger.gpkg")
        steps: dict[str, dict[str, object]] = {
            "readledger": {"FILE": ROOT / "examples" / "wuerttemberg.csv", "OUTPUT": table},
            "fromtuebingen": {"INPUT": table, "MERIDIAN": "ferro", "DMS": "true", "OUTPUT": result},
        }
        for algorithm, parameters in steps.items():
            print(f"qgis_process run classicalgeodesy:{algorithm}", flush=True)
            finished = profile.run(algorithm, **parameters)
            if finished.returncode:
                raise SystemExit(finished.stdout + finished.stderr)
    print(
        "\n"
        + _ROW.format(
            "Point", "x (feet)", "y (feet)", "Survey's latitude", "East of Ferro", "Map lat", "Map lon", "Sheet"
        )
    )
    with closing(sqlite3.connect(result)) as database:
        query = f'SELECT Name, Abscisse, Ordinate, lat_dms, lon_dms, map_y, map_x, sheet FROM "{result.stem}"'
        for name, x, y, lat, lon, map_y, map_x, sheet in database.execute(query):
            print(_ROW.format(name, f"{x:.2f}", f"{y:.2f}", lat, lon, f"{map_y:.4f}", f"{map_x:.4f}", sheet))
    accuracy = re.search("These are coordinates of .*", finished.stdout + finished.stderr)
    if not accuracy:
        raise SystemExit("The run did not say how well its points lie on the map.")
    print(f"\nMap positions are WGS 84.\n{accuracy[0]}\nOpen the layer in QGIS: {result}")


if __name__ == "__main__":
    main(ROOT / "build" / "demo.gpkg")
