"""What a chapter's interactive chart shows."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from kpension.parameters import ParameterSet

View = Callable[[Any], pd.DataFrame]


@dataclass(frozen=True)
class Explorer:
    """`view` and the chapter's `summary` are run at every combination of the controls.

    `view` takes the parameters and gives a frame with a named numeric index (the x axis) and a
    column per line. `y` is the term of the y axis, and `headlines` are names in the summary.
    `beside` is the `view` and `y` of a second chart. `opens` sets the controls at which the
    chapter's finding stands, where the defaults give another. `released_view` is for notebooks
    of earlier releases, if their captions do not fit `view`.
    """

    controls: Mapping[str, Sequence[object]]
    view: View
    y: str
    headlines: Sequence[str]
    beside: tuple[View, str] | None = None
    opens: Mapping[str, object] = field(default_factory=dict)
    released_view: View | None = None

    def opening(self, p: ParameterSet) -> ParameterSet:
        return p.changed(**{**self.opens, **p.differences()}) if self.opens else p

    @property
    def charts(self) -> list[tuple[View, str]]:
        return [(self.view, self.y), *([self.beside] if self.beside else [])]
