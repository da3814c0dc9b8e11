"""Whatever users give as numbers, turned into arrays of doubles."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]


def as_numbers(value: Any, what: str) -> Array:
    """Refuse text, None and complex numbers, which NumPy would turn into doubles."""
    try:
        array = np.asarray(value)
    except ValueError:
        raise ValueError(f"{what} has rows of different lengths") from None
    if array.dtype.kind == "O" and all(_is_real(item) for item in array.flat) or array.dtype.kind in "biuf":
        return np.array(array, dtype=np.float64, order="C")
    odd = next((item for item in array.flat if not _is_real(item)), value)
    kind = "None" if odd is None else type(odd).__name__.rstrip("_")
    raise TypeError(f"{what} must consist of real numbers, not of {kind}")


def as_points(x: Any, dimension: int) -> Array:
    """One point, or a matrix with a point a row."""
    points = as_numbers(x, "x")
    if points.shape == () and dimension == 1:
        return points.reshape(1)
    if points.ndim in (1, 2) and points.shape[-1] == dimension:
        return points
    hint = "; transpose it" if points.ndim == 2 and len(points) == dimension else ""
    raise ValueError(
        f"x has the shape {points.shape}, but the dimension is {dimension}: "
        f"a point has the shape ({dimension},), and n points (n, {dimension}){hint}"
    )


def _is_real(item: Any) -> bool:
    return hasattr(item, "__float__") and not isinstance(item, str | bytes | complex | np.complexfloating)
