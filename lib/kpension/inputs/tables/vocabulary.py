"""What a heading, a label or a title says, in Korean or English."""

import re
from functools import lru_cache
from typing import NamedTuple, cast

from kpension.actuarial.life_table import Sex
from kpension.inputs.tables.numerals import MULTIPLES
from kpension.inputs.wordlists import read_words

WORDS = read_words(__file__)
_LABEL = WORDS["label"]
_INITIALS = {"m": "male", "f": "female"}
OLDEST = 130
LONGEST_LABEL = 300


class Ages(NamedTuple):
    """From `start` up to, not including, `stop`; None for an open group."""

    start: int
    stop: int | None
    alone: bool = False  # one number, which may be the first age of a group


class Label(NamedTuple):
    """What one cell says, or several together."""

    ages: Ages | None = None
    sex: Sex | None = None
    year: int | None = None
    month: int | None = None
    measure: str | None = None
    multiple: float | None = None  # counts are in thousands, say
    per: float | None = None  # probabilities or rates are per thousand, say
    total: bool = False
    headings: frozenset[str] = frozenset()  # names a dimension: "age", "sex", "year" ...
    words: tuple[str, ...] = ()  # what was not understood; it tells one series from another
    standing: int = 0  # how many of the labels mark the main series: 전국, 중위 ...

    def over(self, other: "Label") -> "Label":
        """Both labels together; this one wins where they disagree."""
        return Label(
            self.ages or other.ages,
            self.sex or other.sex,
            self.year or other.year,
            self.month or other.month,
            self.measure or other.measure,
            self.multiple or other.multiple,
            self.per or other.per,
            self.total or other.total,
            self.headings | other.headings if other.headings else self.headings,
            (other.words + self.words)[:8],
            self.standing + other.standing,
        )


_POWERS = {"1000": 1e3, "10000": 1e4, "100000": 1e5, "100": 1e2, "10만": 1e5, **MULTIPLES}
_POWERS |= {"mille": 1e3, "mil": 1e3, "thousand": 1e3, "million": 1e6, "cent": 1e2, "000": 1e3}
_POWERS |= {"%": 1e2, "‰": 1e3, "퍼센트": 1e2, "퍼밀": 1e3, "k": 1e3, "": 1.0}
_POWER = "|".join(sorted(filter(str.isalnum, _POWERS), key=len, reverse=True))
_PER = re.compile(
    rf"(?:(?<![a-z])per ?|/)({_POWER})(?![a-z\d])(?: population)?"
    rf"|(?:인구 ?)?({_POWER}) ?(?:명 ?당|당|분[율비])"
    r"|(%|‰|퍼센트|퍼밀)"
)
_MULTIPLE = re.compile(
    rf"(?<![\d가-힣])1?({'|'.join(MULTIPLES)}|10만|1000|) ?[명원](?![가-힣])"
    r"|(?<![a-z])(thousand|million)s?|(?<!\d)'?(000)s?(?!\d)"
    rf"|[(\[]({'|'.join(MULTIPLES)})[)\]]|(?<=[ (])(k)\)?$"
)
_TIMES = re.compile(r"(?:[×*] ?|(?<![a-z])x ?)?(?<!\d)(10{3,5})(?!\d)s?(?: ?[×*])?")
_YEAR = re.compile(
    r"(?<![\d.])(1[7-9]\d\d|2[01]\d\d)(?:\.0+(?!\d)|(?:년 ?|[-./] ?|)(0?[1-9]|1[0-2])"
    r"(?:월|[-./]\d\d?)?(?![\d세~+]))?(?!\d)(?:년도?)?"
)
_AGE = (
    r"(?<![\d.])(?:만 ?|aged? ?)?(\d{1,3})(?:\.0+)?(?![\d.])"
    r"(?: ?(?:세|살|(?:years?|yrs?)(?: old)?))?"
)
_UNDER = re.compile(rf"(?:under|below|less than|<) ?{_AGE}|{_AGE} ?미만")
_HALF_OPEN = re.compile(rf"{_AGE} ?(?:이상 ?[-~]?|[-~]) ?{_AGE} ?미만|\[{_AGE}, ?{_AGE}\)")
_RANGE = re.compile(rf"{_AGE} ?(?:-|~|to) ?{_AGE}")
_OPEN = re.compile(
    rf"{_AGE} ?(?:\+세?|이상|plus|[-~]$|(?:and|&|or) (?:over|older|above|more|up))|(?:≥|>=) ?{_AGE}"
)
_SINGLE = re.compile(_AGE)


@lru_cache(maxsize=65536)
def opaque(cell: str) -> Label:
    """A label that only names a series, such as a region."""
    return Label(words=(cell,), standing=bool(_LABEL["main_series"].match(cell)))


@lru_cache(maxsize=65536)
def understand(cell: str) -> Label:
    if len(cell) > LONGEST_LABEL or _LABEL["projection"].search(cell):
        return opaque(cell)
    text = _Text(cell)
    per, multiple = text.units()
    year, month = text.date()
    measures = text.take_all("measure")
    both = text.take(_LABEL["both_sexes"])
    sexes = text.take_all("sex")
    total = text.take(_LABEL["total"])
    ages = text.ages()
    headings = frozenset(text.take_all("heading"))
    text.take(_LABEL["filler"])
    rest = " ".join(re.findall(r"\w+", text.left))
    if rest in _INITIALS and not sexes:
        sexes, rest = [_INITIALS[rest]], ""
    if measures[:1] == ["survivors"] and re.search(r"L ?\(?x", cell):
        measures = []  # Lx is person-years, unless it is a capitalised lx: the figures will tell
    return Label(
        ages=ages,
        sex=cast(Sex, sexes[0]) if len(sexes) == 1 else None,
        year=year,
        month=month,
        measure=measures[0] if measures else None,
        multiple=multiple,
        per=per,
        total=bool(total or both),
        headings=headings,
        words=(rest,) if rest else (),
        standing=bool(rest and _LABEL["main_series"].match(rest)),
    )


def may_name_ages(line: str) -> bool:
    """A quick test that spares most rows the cost of being understood."""
    text = line.lower()
    return any(word in text for word in ("연령", "나이", "각세", "age", "x"))


def in_digits(text: str) -> str:
    """So that "ten thousand" is not taken for "thousand"."""
    text = re.sub(r"\b(?:tens?(?: of)?|10)[ -]thousands?", "10000", text)
    return re.sub(r"\b(?:hundreds?(?: of)?|100)[ -]thousands?", "100000", text)


class _Text:
    """A label that is used up as its parts are recognised."""

    def __init__(self, cell: str) -> None:
        text = in_digits(re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", cell).lower())
        text = re.sub(r"(?<!\d)(\d\d?)_(\d\d?)(?!\d)", r"\1-\2", text).replace("_", " ")
        text = re.sub(r"(?<=\d),(?=000)", "", text)
        text = re.sub(r"총(?=인구)", "총 ", text).replace("연령구간인구수", "구간")
        text = re.sub(r"^pop(?=(?:fe)?male|total)", "pop ", text)
        text = re.sub(r"(?:연령|나이)별? ?\(\d+세\)", "연령", text)
        # Levels, group widths and footnote marks: 연령별(1), Year1, 5세별, 사망확률2).
        text = re.sub(
            r"(?:(?<=year)|(?<=[연년]도))\d$|\(\d\)|\d+세 ?(?:별|계급별?|단위)", " ", text
        )
        self.left = re.sub(r"^([^(\[]*\D)\d\)", r"\1 ", text).strip()

    def take(self, pattern: re.Pattern[str]) -> list[str] | None:
        """Remove every match, and give the groups of the first."""
        match = pattern.search(self.left)
        if not match:
            return None
        self.left = pattern.sub(" ", self.left)
        return [group for group in match.groups() if group] or [""]

    def take_all(self, section: str) -> list[str]:
        return [name for name, pattern in WORDS[section].items() if self.take(pattern)]

    def units(self) -> tuple[float | None, float | None]:
        per = self.take(_PER)
        multiple = None if self.left.isdigit() else self.take(_MULTIPLE)
        if not self.left.isdigit() and (times := self.take(_TIMES)):
            per, multiple = per or times, times
        return _POWERS[per[0]] if per else None, _POWERS[multiple[0]] if multiple else None

    def date(self) -> tuple[int | None, int | None]:
        if len(set(re.findall(r"(?<!\d)(?:1[7-9]|2[01])\d\d(?!\d)", self.left))) > 1:
            return None, None  # a span of years
        date = self.take(_YEAR) or []
        return int(date[0]) if date else None, int(date[1]) if date[1:] else None

    def ages(self) -> Ages | None:
        if found := self.take(_HALF_OPEN):
            ages = Ages(int(found[0]), int(found[1]))
        elif found := self.take(_UNDER):
            ages = Ages(0, int(found[0]))
        elif found := self.take(_RANGE):
            ages = Ages(int(found[0]), int(found[1]) + 1)
        elif found := self.take(_OPEN):
            ages = Ages(int(found[0]), None)
        elif found := self.take(_SINGLE):
            ages = Ages(int(found[0]), int(found[0]) + 1, alone=True)
        else:
            return None
        if ages.start > OLDEST or (ages.stop is not None and ages.stop <= ages.start):
            self.left += " " + "-".join(found)
            return None
        return ages if ages.stop is None or ages.stop <= OLDEST + 1 else Ages(ages.start, None)


def without_ages(cell: str) -> Label:
    """A label from a place where a number cannot be an age."""
    label = understand(cell)
    return label._replace(ages=None, words=(cell,)) if label.ages else label
