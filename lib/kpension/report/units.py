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
    "months_late": (Text("개월", "months"), 0, 0),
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


def in_myriads(value: float, unit: str, least: tuple[int, str] = (1, "")) -> str:
    """As Koreans read a large number: 1억 9,391만 원. What is under `least` is left out."""
    rest, parts = round(abs(value)), []
    for size, name in ((10**12, "조"), (10**8, "억"), (10**4, "만"), least):
        count, rest = divmod(rest, size)
        parts += [f"{count:,}{name}"] if count else []
    text = "−" * (value < 0) + " ".join(parts)
    return f"{text}{'' if text[-1].isdigit() else ' '}{unit}"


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
                return Text(f"{self.horizon}년까지 없음", f"not by {self.horizon}").say(self.lang)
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
        if self.kind == "months_late" and value:
            way = Text("늦게", "later") if value > 0 else Text("일찍", "earlier")
            return f"{self.attach(self.bare(abs(value)))} {way.say(self.lang)}"
        return self.attach(self.bare(value))

    def attach(self, number: str) -> str:
        if self.lang == "ko" and self.kind.endswith("won") and self.size < 1e12:
            amount = float(number.replace(",", "").replace("−", "-")) * self.size
            if abs(amount) >= max(1e8, 1e4 * self.size):
                return in_myriads(amount, "원")
        if self.lang == "ko" or self.name in ("", "%"):
            return number + self.name
        singular = number in ("1", "−1") or self.kind.endswith("_people")
        return f"{number} {self.name.removesuffix('s') if singular else self.name}"
