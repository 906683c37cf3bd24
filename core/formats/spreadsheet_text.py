"""Keeping users' text from turning into a formula in the files that we write."""

from __future__ import annotations

import re
from typing import Callable

# A signed number or angle is harmless, and must stay readable.
_FORMULA_IN_CSV = re.compile(r"""\s*(?:[=@]|[-+](?![\d\s.,:°º'"′″’]*(?:[eE][-+]?\d+)?$))""")
_FORMULA_IN_ODS = re.compile(r"of:=")  # GDAL stores such a text as a formula
_FORMULAS = {".csv": _FORMULA_IN_CSV, ".tsv": _FORMULA_IN_CSV, ".ods": _FORMULA_IN_ODS}


def formula_test(suffix: str) -> Callable[[str], object] | None:
    """A test for the texts that need a leading apostrophe in this kind of file; None if it keeps text as text."""
    pattern = _FORMULAS.get(suffix.lower())
    return pattern.match if pattern else None
