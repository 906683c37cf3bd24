"""The real QGIS programs, run in a profile of their own."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path
from typing import Any

from checkout import PACKAGE
from make_zip import build_zip


class ScratchProfile:
    def __init__(self, folder: Path, plugin: bool = True, enabled: bool = True, locale: str = "en") -> None:
        self.folder = folder
        profile = folder / "profiles" / "default"
        (profile / "QGIS").mkdir(parents=True)
        (profile / "QGIS" / "QGIS3.ini").write_text(
            f"[PythonPlugins]\nprocessing=true\n{f'{PACKAGE}=true' if plugin and enabled else ''}\n"
            f"[locale]\noverrideFlag=true\nuserLocale={locale}\n"
            "[qgis]\ncheckVersion=false\n[core]\nNewsFeed\\httpsfeedqgisorg\\disabled=true\n"
            "[app]\nnews-feed\\items\\httpsfeedqgisorg\\disabled=true\n"
            "plugin_installer\\checkOnStart=false\n[plugins]\nautomatically-check-for-updates=false\n"
            "[fonts]\ndownloadMissingFonts=false\n"
        )
        self.zip = build_zip(folder)
        if plugin:
            with zipfile.ZipFile(self.zip) as archive:
                archive.extractall(profile / "python" / "plugins")
        # QGIS must find the Python that it was built with, not one from a virtual environment or version manager.
        self._environment = {
            **os.environ,
            "QGIS_CUSTOM_CONFIG_PATH": str(folder),
            "PATH": os.pathsep.join((str(Path(_program("qgis")).parent), os.environ["PATH"])),
        }
        self._environment["XDG_RUNTIME_DIR"] = str(folder)
        self._environment.pop("PYTHONDONTWRITEBYTECODE", None)  # a user's QGIS keeps what it has compiled
        folder.chmod(0o700)

    @property
    def offscreen(self) -> dict[str, str]:
        return {**self._environment, "QT_QPA_PLATFORM": "offscreen"}

    def command(self, *arguments: str) -> list[str]:
        return [_program("qgis_process"), *arguments]

    def run(self, algorithm: str, **parameters: object) -> subprocess.CompletedProcess[str]:
        """Run one of the plugin's algorithms in qgis_process."""
        command = self.command(
            "run", f"classicalgeodesy:{algorithm}", "--", *(f"{key}={value}" for key, value in parameters.items())
        )
        return subprocess.run(command, env=self.offscreen, capture_output=True, encoding="utf-8", timeout=600)

    def desktop(self, script: Path, *options: str, **arguments: object) -> Any:
        """Start the desktop with these options, and return what the script's main(iface, **arguments) returns."""
        result, starter = self.folder / "result.json", self.folder / "start.py"
        result.unlink(missing_ok=True)
        call = json.dumps([str(script), arguments, str(result)])
        path = f"import sys\nsys.path.append({str(Path(__file__).parent)!r})\n"
        starter.write_text(f"{path}import in_desktop\nin_desktop.start({call!r})\n")
        command = [
            _program("qgis"),
            "--nologo",
            "--noversioncheck",
            *options,
            "--profiles-path",
            str(self.folder),
            "--code",
            str(starter),
        ]
        finished = subprocess.run(command, env=self._environment, capture_output=True, text=True, timeout=300)
        if not result.exists():
            raise RuntimeError(f"QGIS ended with status {finished.returncode}:\n{finished.stdout}{finished.stderr}")
        outcome = json.loads(result.read_text())
        if outcome["errors"]:
            raise RuntimeError("\n".join(outcome["errors"]))
        return outcome["value"]


def _program(name: str) -> str:
    """That of the QGIS which this Python belongs to, as a computer may have several.

    Debian's wrapper passes an option that qgis_process 3.22 does not know, so the binary behind it is preferred.
    """
    for folders in (str(Path(sys.base_prefix, "bin")), None):
        if found := shutil.which(f"{name}.bin", path=folders) or shutil.which(name, path=folders):
            return found
    raise FileNotFoundError(f"The program {name} is not installed.")
