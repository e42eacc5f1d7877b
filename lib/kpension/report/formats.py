"""Numbers and result-dependent words for prose: the `f` of a chapter."""

import math
import re
from collections.abc import Iterable
from functools import cache

from kpension.inputs.bundled import read_table
from kpension.particles import MARK, fit
from kpension.report.labels import Labels
from kpension.report.prose import compare
from kpension.report.units import Unit, figures, in_myriads
from kpension.text import Text

_NO_VALUE = Text("해당 없음", "not defined")
_SCALES = ((1e12, " trillion"), (1e9, " billion"), (1e6, " million"), (1, ""))


@cache
def dollar_rate() -> tuple[int, float]:
    """The latest year's mean, in won to the dollar."""
    latest = read_table("official/exchange_rate.csv").iloc[-1]
    return int(latest["year"]), float(latest["won_per_dollar"])


def escaped(text: str) -> str:
    """Anyone's text, as Markdown that shows just that text."""
    return re.sub(r"[!-/:-@\[-`{-~]", r"\\\g<0>", " ".join(text.replace(MARK, "").split()))


class Format:
    """Each number comes with its unit. `digits=None` gives as many as a typed value needs."""

    def __init__(self, labels: Labels) -> None:
        self._labels = labels
        self.lang = labels.lang

    def pct(self, value: float | None, digits: int | None = 1) -> str:
        return self._spelt("percent", value, digits)

    def pp(self, value: float | None, digits: int | None = 1) -> str:
        return self._spelt("points", value, digits)

    def num(self, value: float | None, digits: int | None = 0) -> str:
        return self._spelt("number", value, digits)

    def age(self, value: float | None, digits: int | None = 0) -> str:
        return self._spelt("age", value, digits)

    def years(self, value: float | None, digits: int | None = 0) -> str:
        return self._spelt("years", value, digits)

    def months(self, value: float | None, digits: int | None = 0) -> str:
        return self._spelt("months", value, digits)

    def year(self, value: float | None, never: str | None = None) -> str:
        unit = Unit.of("year", self.lang)
        if value is None or not math.isfinite(value):
            if never is None and (last := self._labels.horizon):
                return Text(f"{last}년 이후", f"a year after {last}").say(self.lang)
            return unit.bare(math.inf) if never is None else never
        return unit.spelt(value)

    def won(
        self, value: float | None, *, exact: bool = False, significant: int | None = None
    ) -> str:
        """Three or four significant figures in the unit that suits, or every won if `exact`."""
        if value is not None and significant:
            value = float(f"{_finite(value):.{significant}g}")
        if value is None or exact or abs(_finite(value)) < 1e4:
            return self._spelt("won", value, 0)
        if abs(rounded := float(f"{value:.{3 if abs(value) < 1e6 else 4}g}")) >= 1e12:
            digits = 2 if abs(value) < 1e13 else int(abs(value) < 1e14)
            return self._spelt("trillion_won", value, digits)
        if self.lang == "ko":
            return _korean_amount(rounded, "원")
        size, name = (1e9, " billion") if abs(rounded) >= 1e9 else (1e6, " million")
        size, name = (size, name) if abs(rounded) >= size else (1, "")
        return f"{figures(rounded / size, 3, trim=True)}{name} won"

    def usd(self, won: float | None) -> str:
        """For English readers, a won amount in dollars. Notebooks would take $ for maths."""
        if self.lang == "ko" or won is None:
            return ""
        dollars = float(f"{_finite(won) / dollar_rate()[1]:.2g}")
        size, name = next(each for each in _SCALES if abs(dollars) >= each[0] or not each[1])
        amount = figures(abs(dollars) / size, 1, trim=True)
        return f" (USD {'−' * (dollars < 0)}{amount}{name})"

    def spans(self, pairs: Iterable[tuple[int, int]]) -> str:
        """Runs of years, each from its first to its last."""
        dash = "~" if self.lang == "ko" else "–"
        return self.join(f"{first}{dash}{last}" if last > first else first for first, last in pairs)

    def people(self, value: float) -> str:
        rounded = float(f"{_finite(value):.3g}")
        if self.lang == "ko":
            return _korean_amount(rounded, "명")
        if abs(rounded) >= 1e6:
            return f"{figures(rounded / 1e6, 2, trim=True)} million"
        return figures(rounded, 0)

    def value(self, term: str, value: float | None) -> str:
        """A value in the format of a term, as tables round it."""
        return self._labels.unit_of(term).spelt(math.nan if value is None else value)

    def term(self, key: object, *, lower: bool = False) -> str:
        word = self._labels.word(key)
        return word[:1].lower() + word[1:] if lower else word

    def text(self, text: object) -> str:
        """A file name or other outside text, kept from becoming markup."""
        return escaped(str(text))

    def join(self, items: Iterable[object]) -> str:
        words = [str(item) for item in items]
        if self.lang == "ko":
            pair = len(words) == 2
            return f"{words[0]}{fit(words[0], '과')} {words[1]}" if pair else ", ".join(words)
        return " and ".join(filter(None, [", ".join(words[:-1]), *words[-1:]]))

    def compare(
        self, a: float, b: float, above: str, below: str, same: str, within: float = 1e-9
    ) -> str:
        """Notebooks of release 0.1.0 compare inside their templates."""
        return {"above": above, "below": below, "same": same}[compare(a, b, within)]

    def _spelt(self, kind: str, value: float | None, digits: int | None) -> str:
        if value is None:
            return _NO_VALUE.say(self.lang)
        unit = Unit.of(kind, self.lang)
        places = 4 if digits is None else digits
        return unit.attach(figures(_finite(value) / unit.size, places, trim=digits is None))


def _finite(value: float) -> float:
    if not math.isfinite(value):
        raise ValueError(f"The prose asked for the number {value}; give that case its own words.")
    return float(value)


def _korean_amount(value: float, unit: str) -> str:
    if abs(value) < 1e4 or (abs(value) < 1e5 and value % 1e4):
        return figures(value, 0) + unit
    return in_myriads(value, unit, (1000, "천"))
