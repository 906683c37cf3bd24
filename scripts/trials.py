"""How often identifysystem and the frame detection are right, on seeded generated cases and on real scans.

The manual quotes this.
"""

from __future__ import annotations

import importlib
import statistics
import sys
from collections.abc import Iterable, Iterator
from functools import partial
from types import ModuleType
from typing import Any, Callable

from checkout import HELPERS, leave, start_qgis

ROUNDS = 20  # of the whole catalogue
NEAR = (10e3, 100e3)  # metres from a village to its origin
SHEETS = {"usual": 300, "hard": 300, "printed": 200, "frameless": 100, "board": 50}
FIRST_SEED = 9000  # the detection was developed on lower ones


def in_central_europe(trials: ModuleType) -> Iterable[tuple[str, Callable[..., Any]]]:
    return (
        ("Known systems", partial(trials.known_systems, ROUNDS)),
        ("Modern grids", partial(trials.modern_grids, 5)),
        ("Unknown origins, 10 to 300 km away", partial(trials.unknown_origins, 1000)),
        ("Unknown origins, 10 to 100 km away", partial(trials.unknown_origins, 1000, reach=NEAR)),
        ("Unknown origins, wide lists", partial(trials.unknown_origins, 1000, is_wide=True)),
        ("Unknown origins, 10 to 100 km away, wide", partial(trials.unknown_origins, 1000, reach=NEAR, is_wide=True)),
        ("Random numbers", partial(trials.random_numbers, ROUNDS)),
    )


def elsewhere(trials: ModuleType) -> Iterator[tuple[str, Callable[..., Any]]]:
    for land, keys, units in (("Italy", trials.ITALY, (1,)), ("Kenya", trials.KENYA, (0.3048, 0.3048, 1))):
        unknown = partial(trials.unknown_origins, 1000, keys=keys, units=units)
        yield f"{land}: known systems", partial(trials.known_systems, 560 // len(keys), keys=keys)
        yield f"{land}: unknown origins, 10 to 100 km away", partial(unknown, reach=NEAR)
        yield f"{land}: unknown origins, up to 10 km away", partial(unknown, reach=(0, 10e3))
        yield f"{land}: random numbers", partial(trials.random_numbers, 1008 // len(keys), keys=keys)


def identifying(cases: Callable[[ModuleType], Iterable[tuple[str, Callable[..., Any]]]]) -> None:
    for title, trial in cases(importlib.import_module("identify_trials")):
        counts = trial(seed=FIRST_SEED)
        print(f"{title}, {sum(counts.values())} cases")
        for (outcome, ambiguous), count in sorted(counts.items()):
            print(f"  {outcome}{', AMBIGUOUS' if ambiguous else ''}: {count}", flush=True)


def frames(kind: str) -> None:
    counts, misses = importlib.import_module("scans").trials(kind, range(FIRST_SEED, FIRST_SEED + SHEETS[kind]))
    print(f"{kind}: " + ", ".join(f"{counts[each]} {each}" for each in ("placed", "refused", "misplaced")))
    if misses:
        print(f"  worst corner, pixels: median {statistics.median(misses):.2f}, at most {max(misses):.2f}")


def real_frames() -> None:
    real_scans = importlib.import_module("real_scans")
    if not real_scans.index():
        return
    for copy in (None, *real_scans.COPIES):
        framed, frameless = real_scans.trials(copy)
        print(f"real, {copy or 'as they are'}: {dict(framed)}; without a frame: {dict(frameless)}", flush=True)


if __name__ == "__main__":
    start_qgis()
    sys.path.append(str(HELPERS))
    for name in sys.argv[1:] or ("identifying", "elsewhere", "real", *SHEETS):
        if name in SHEETS:
            frames(name)
        elif name == "real":
            real_frames()
        else:
            identifying(elsewhere if name == "elsewhere" else in_central_europe)
    leave()
