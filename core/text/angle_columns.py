"""Whole columns of latitudes or longitudes as text, put together from arrays of characters."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

_TEMPLATE = "000°00′00.00000″ N"
_DIGITS = [index for index, character in enumerate(_TEMPLATE) if character == "0"]
_LETTERS = {"latitude": "NS", "longitude": "EW"}


def format_positions(degrees: Array, role: str) -> list[str]:
    """What `format_dms` gives for each, with its five decimals. Anything beyond ±360° is empty."""
    valid = np.abs(degrees) <= 360
    units = np.rint(np.where(valid, np.abs(degrees), 0) * 3600 * 10**5).astype(np.int64)
    seconds, fraction = np.divmod(units, 10**5)
    whole = seconds // 3600
    # DDDMMSSFFFFF as one number, whose digits then fill the template from the right.
    digits = (whole * 10**4 + seconds // 60 % 60 * 100 + seconds % 60) * 10**5 + fraction
    characters = np.tile(np.array(list(map(ord, _TEMPLATE)), dtype=np.uint32), (len(units), 1))
    for index in reversed(_DIGITS):
        digits, digit = np.divmod(digits, 10)
        characters[:, index] = digit + ord("0")
    positive, negative = map(ord, _LETTERS[role])
    characters[:, -1] = np.where((degrees < 0) & (units > 0), negative, positive)
    for least in (100, 10):  # drop a leading zero; NumPy's strings end at the first NUL
        short = slice(None) if np.all(whole < least) else whole < least
        characters[short, :-1], characters[short, -1] = characters[short, 1:], 0
    characters[~valid] = 0
    return list(characters.view(f"U{len(_TEMPLATE)}").ravel().tolist())
