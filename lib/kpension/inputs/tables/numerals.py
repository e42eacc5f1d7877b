"""Numbers as tables write them: 1,234.5, 1.234,5, 1 234, 2.5e-3, 0.3%, 300만 원."""

import math
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from kpension.errors import refusal
from kpension.inputs.tables.rows import Location
from kpension.values import korean_number, quoted

MULTIPLES = {"백": 1e2, "천": 1e3, "만": 1e4, "십만": 1e5, "백만": 1e6, "천만": 1e7, "억": 1e8}
_SHARES = {"%": 0.01, "‰": 0.001}
_MISSING = frozenset(
    ("", "-", "--", ".", "..", "...", ":", "x", "*", "na", "n/a", "nan", "null", "none", "#n/a")
)
_NUMBER = re.compile(
    r"'?(?P<currency>[₩\\]|krw)? ?(?P<sign>[+-]?)(?P<digits>[.,]?\d[\d.,' ]{0,40}+)"
    rf"(?P<exponent>e[+-]?\d{{1,3}})? ?(?P<scale>%|‰|{'|'.join(MULTIPLES)})? ?"
    r"(?P<unit>원|명|won|krw)?",
    re.ASCII | re.IGNORECASE,
)
_EITHER_WAY = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_WITH_DECIMAL_MARK = {
    ".": re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[,' ]\d{3})+)(?:\.\d*)?"),
    ",": re.compile(r"(?:\d*|[1-9]\d{0,2}(?:[.' ]\d{3})+)(?:,\d+)?"),
}


@lru_cache(maxsize=1024)
def is_missing(cell: str) -> bool:
    return cell.lower() in _MISSING


def is_number(cell: str) -> bool:
    return (cell.isascii() and cell.isdigit()) or _NUMBER.fullmatch(cell) is not None


@dataclass(frozen=True)
class Numerals:
    """How one table writes its numbers. `decimal_mark` is None if no cell gives it away."""

    decimal_mark: str | None
    semicolons: bool

    @classmethod
    def of(cls, cells: Iterable[str], delimiter: str) -> "Numerals":
        votes: Counter[str] = Counter()
        for cell, count in Counter(cell for cell in cells if "." in cell or "," in cell).items():
            if match := _NUMBER.fullmatch(cell):
                digits = match["digits"].strip()
                marks = [m for m, form in _WITH_DECIMAL_MARK.items() if form.fullmatch(digits)]
                votes["".join(marks)] += count
        mark = max(".,", key=lambda mark: votes[mark])
        # One mistyped cell must not turn every 1,234 into a fraction.
        settled = votes[mark] > 0 and (mark == "." or votes[mark] * 4 >= votes[".,"])
        return cls(mark if settled else None, delimiter == ";")

    def read(
        self, cell: str, place: Location, scale: float = 1.0, *, counted: bool = False
    ) -> float:
        """The cell times `scale`, unless it carries its own unit. Never negative.

        `counted` says that it is in persons or won, which do not come in thousandths.
        """
        match = _NUMBER.fullmatch(cell)
        if not match and re.search("[만억]", cell) and korean_number(cell.rstrip("원명")) >= 0:
            return korean_number(cell.rstrip("원명"))  # 1억 2천만 원
        digits = match["digits"].strip() if match else ""
        if match and match["scale"]:
            scale = (MULTIPLES | _SHARES)[match["scale"]]
        elif match and match["unit"]:
            scale = 1.0
        mark = self.decimal_mark or self._guess(digits, place, counted and scale == 1)
        if match and _WITH_DECIMAL_MARK[mark].fullmatch(digits):
            plain = re.sub(rf"[^\d{mark}]", "", digits).replace(",", ".")
            value = float(match["sign"] + plain + (match["exponent"] or ""))
            value = value * scale if scale >= 1 else value / round(1 / scale)
            if value < 0:
                raise refusal("file.negative", place=place, cell=quoted(cell))
            if math.isfinite(value) and value < 1e15:
                return value
        raise refusal("file.not_a_number", place=place, cell=quoted(cell))

    def _guess(self, digits: str, place: Location, whole: bool) -> str:
        if not _EITHER_WAY.fullmatch(digits):
            return "."
        if "," in digits and (whole or not self.semicolons):
            return "."
        if "." in digits and whole == self.semicolons:
            return "," if whole else "."
        raise refusal("file.either_mark", place=place, cell=quoted(digits))
