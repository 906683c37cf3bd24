"""The mathematics and the text formats, on NumPy arrays. Nothing here imports qgis."""

import importlib
import sys

# Short names for the modules that scripts use most. They are public: see docs/python.md.
_SHORT_NAMES = {
    "angle_text": "text.angles",
    "number_text": "text.numbers",
    "place_text": "places",
    "ellipsoid": "earth.ellipsoid",
    "units": "earth.units",
    "gauss_sphere": "projection.gauss_sphere",
    "system_file": "formats.system_file",
}

for _name, _path in _SHORT_NAMES.items():
    _module = importlib.import_module(f"{__name__}.{_path}")
    sys.modules[f"{__name__}.{_name}"] = _module
    setattr(sys.modules[__name__], _name, _module)
