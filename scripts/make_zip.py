"""Build the file that QGIS's "Install from ZIP" takes."""

from __future__ import annotations

import configparser
import zipfile
from pathlib import Path

from checkout import PACKAGE, ROOT

_CONTENT = (
    *("__init__.py", "metadata.txt", "LICENSE", "README.md", "icons/*.svg", "i18n/*.qm", "provider/models/*.model3"),
    *("docs/**/*.*", "examples/*.csv", "examples/*.geojson", "examples/*.jpg"),
    *(f"{folder}/**/*.py" for folder in ("algorithms", "core", "georef", "gui", "provider")),
)


def build_zip(folder: Path) -> Path:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"{PACKAGE}-{metadata['general']['version']}.zip"
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive:
        for path in sorted(path for pattern in _CONTENT for path in ROOT.glob(pattern)):
            archive.write(path, PACKAGE / path.relative_to(ROOT))
    return target


if __name__ == "__main__":
    print(build_zip(ROOT / "dist"))
