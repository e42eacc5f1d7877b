"""Short names for NumPy's array types, time paths as arrays, and a repr that omits arrays."""

from collections.abc import Iterable, Mapping
from dataclasses import fields, is_dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

FloatArray = NDArray[np.float64]
IntArray = NDArray[np.int64]
BoolArray = NDArray[np.bool_]


def overlaid(
    values: FloatArray, years: IntArray, steps: Iterable[tuple[int, float]] | None
) -> FloatArray:
    """`values` by year on the last axis, with each step holding from its year until the next."""
    for year, value in steps or ():
        values = np.where(year <= years, value, values)
    return values


def brief(self: Any) -> str:
    """A dataclass's `__repr__` that fits a screen: it gives the size of what would not."""

    def shown(value: object) -> str:
        if isinstance(value, np.ndarray) and value.size > 3:
            return f"<array of {' x '.join(map(str, value.shape))}>"
        if isinstance(value, Mapping):
            return f"<mapping of {len(value)}>"
        return f"<{type(value).__name__}>" if is_dataclass(value) else repr(value)

    parts = (f"{item.name}={shown(getattr(self, item.name))}" for item in fields(self))
    return f"{type(self).__name__}({', '.join(parts)})"
