"""Writing an angle as degrees, minutes and seconds. Reading one is a matter for `text`."""

from __future__ import annotations

import math


def format_dms(degrees: float, decimals: int = 5, role: str = "angle") -> str:
    """Degrees as 48°31′12.40000″, with `decimals` of a second. It never shows 60″.

    The `role` "latitude" or "longitude" adds a hemisphere letter, and "azimuth" keeps it within 0° to 360°.
    """
    if not math.isfinite(degrees):
        return ""
    per_second = 10**decimals
    if role == "azimuth":
        degrees %= 360
    units = round(abs(degrees) * 3600 * per_second)  # round once, then carry
    if role == "azimuth":
        units %= 360 * 3600 * per_second
    seconds, fraction = divmod(units, per_second)
    text = f"{seconds // 3600}°{seconds // 60 % 60:02d}′{seconds % 60:02d}"
    text += f".{fraction:0{decimals}d}″" if decimals else "″"
    negative = bool(degrees < 0 and units > 0)
    letters = {"latitude": "NS", "longitude": "EW"}.get(role)
    if letters:
        return f"{text} {letters[1] if negative else letters[0]}"
    return f"−{text}" if negative else text
