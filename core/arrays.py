"""Array plumbing shared by the formulas. Throughout the core, NaN means "no answer".

Indexing with `[()]` turns an array without dimensions into a plain number, and leaves any other as it is.
"""

from __future__ import annotations

import functools
from typing import Any, Callable, TypeVar, cast

import numpy as np

Array = Any  # a float array, or a float: NumPy's own annotations differ too much between the supported versions
Function = TypeVar("Function", bound=Callable[..., Any])

# Small enough for a formula's temporaries to stay in the processor's cache.
BLOCK = 8192


def as_arrays(*values: Array) -> list[Array]:
    """The values as float arrays of one shape."""
    return list(np.broadcast_arrays(*(np.asarray(value, dtype=float) for value in values)))


def blockwise(method: Function) -> Function:
    """Let a method that maps 1-D arrays to a named tuple take scalars and arrays of any shape and size."""

    @functools.wraps(method)
    def wrapper(self: object, *values: Array) -> Any:
        arrays = as_arrays(*values)
        flat = [array.ravel() for array in arrays]
        with np.errstate(all="ignore"):
            blocks = [
                method(self, *(array[start : start + BLOCK] for array in flat))
                for start in range(0, max(flat[0].size, 1), BLOCK)
            ]
        columns = blocks[0] if len(blocks) == 1 else [np.concatenate(parts) for parts in zip(*blocks)]
        result_type, shape = type(blocks[0]), arrays[0].shape
        return result_type(*(column.reshape(shape)[()] for column in columns))

    return cast(Function, wrapper)


def quiet(function: Function) -> Function:
    """Silence NumPy's warnings in a function whose bad rows simply come out as NaN."""

    @functools.wraps(function)
    def wrapper(*args: Any, **kwargs: Any) -> Any:
        with np.errstate(all="ignore"):
            return function(*args, **kwargs)

    return cast(Function, wrapper)


def only_where(valid: Array, *columns: Array) -> tuple[Array, ...]:
    """The columns, with NaN in the rows that are not valid."""
    if np.all(valid):
        return columns
    return tuple(np.where(valid, column, np.nan)[()] for column in columns)


def polynomial(x: Array, *coefficients: float) -> Array:
    """c₀ + c₁x + c₂x² + …"""
    total = coefficients[-1]
    for coefficient in coefficients[-2::-1]:
        total = total * x + coefficient
    return total


def sine_series(sin_x: Array, cos_x: Array, *coefficients: Array) -> Array:
    """Σ cₖ sin kx for k = 1, 2, …, by Clenshaw's recurrence."""
    twice_cos = 2 * cos_x
    current, previous = twice_cos * coefficients[-1] + coefficients[-2], coefficients[-1]
    for coefficient in coefficients[-3::-1]:
        current, previous = twice_cos * current - previous + coefficient, current
    return current * sin_x
