"""How a quantity is scaled, rounded and named in each language."""

import math
from dataclasses import dataclass

from kpension.errors import unknown_name
from kpension.text import Language, Text

_PLAIN = Text("", "")
# kind: (unit, power of ten in Korean, power of ten in English)
_KINDS: dict[str, tuple[Text, int, int]] = {
    "number": (_PLAIN, 0, 0),
    "general": (_PLAIN, 0, 0),
    "percent": (Text("%", "%"), -2, -2),
    "points": (Text("%p", "points"), -2, -2),
    "year": (Text("년", ""), 0, 0),
    "age": (Text("세", ""), 0, 0),
    "years": (Text("년", "years"), 0, 0),
    "months": (Text("개월", "months"), 0, 0),
    "won": (Text("원", "won"), 0, 0),
    "thousand_won": (Text("만 원", "thousand won"), 4, 3),
    "million_won": (Text("만 원", "million won"), 4, 6),
    "billion_won": (Text("억 원", "billion won"), 8, 9),
    "trillion_won": (Text("조 원", "trillion won"), 12, 12),
    "people": (Text("명", "people"), 0, 0),
    "thousand_people": (Text("천 명", "thousands"), 3, 3),
    "million_people": (Text("만 명", "millions"), 4, 6),
}


def figures(value: float, digits: int, *, grouped: bool = True, trim: bool = False) -> str:
    """Digits with a true minus sign, and no negative zero."""
    text = f"{value:z{',' if grouped else ''}.{digits}f}"
    if trim and "." in text:
        text = text.rstrip("0").rstrip(".")
    return text.replace("-", "−")


@dataclass(frozen=True)
class Unit:
    kind: str
    name: str
    size: float
    digits: int
    lang: Language
    horizon: int | None = None  # the last year in which a missing year could have come

    @classmethod
    def of(cls, spec: str, lang: Language) -> "Unit":
        """From `kind` or `kind:digits`. Korean keeps the precision of the English digits."""
        kind, _, given = spec.partition(":")
        if kind not in _KINDS:
            raise unknown_name("format", kind, _KINDS)
        name, korean, english = _KINDS[kind]
        digits = int(given) if given else int(kind in ("percent", "points"))
        if lang == "ko":
            return cls(kind, name.ko, 10.0**korean, max(0, digits + korean - english), lang)
        return cls(kind, name.en, 10.0**english, digits, lang)

    @property
    def heading(self) -> str:
        """The unit as a header or an axis states it. A calendar year needs none."""
        return "" if self.kind == "year" else self.name

    def bare(self, value: float) -> str:
        if not math.isfinite(value):
            if self.kind == "year" and self.horizon:
                return Text(f"{self.horizon}년 이후", f"after {self.horizon}").say(self.lang)
            never = self.kind == "year" or value == math.inf
            return Text("없음", "never").say(self.lang) if never else "–"
        if self.kind == "general":
            return figures(
                value, 0 if abs(value) >= 1e4 else 4, grouped=abs(value) >= 1e4, trim=True
            )
        return figures(value / self.size, self.digits, grouped=self.kind != "year")

    def for_a_sheet(self, value: float) -> tuple[float, str]:
        """Unrounded in this unit, with a spreadsheet's format that hides no small sum."""
        digits = max(self.digits, 2 * (self.kind == "trillion_won"))
        pattern = {"year": "0", "general": "General"}.get(self.kind, f"#,##0.{'0' * digits}")
        return value / self.size, pattern.removesuffix(".")

    def spelt(self, value: float) -> str:
        """The value with its unit."""
        if not math.isfinite(value):
            return self.bare(value)
        return self.attach(self.bare(value))

    def attach(self, number: str) -> str:
        if self.lang == "ko" or self.name in ("", "%"):
            return number + self.name
        singular = number in ("1", "−1") or self.kind.endswith("_people")
        return f"{number} {self.name.removesuffix('s') if singular else self.name}"
