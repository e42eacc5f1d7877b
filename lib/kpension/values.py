"""Reading one value as people type it: `5%`, `3,000,000`, `6조2천억`, `65세`, `여`, `yes`."""

import math
import re
import tomllib
import unicodedata
from collections.abc import Mapping, Sequence
from decimal import Decimal
from numbers import Real
from pathlib import Path
from typing import Any

from kpension.errors import refusal
from kpension.messages import joined, term

_DIGITS = r"(?:[1-9]\d{0,2}(?:,\d{3})+|\d+(?:_\d+)*|(?=\.\d))(?:\.\d*)?"
_NUMBER = re.compile(rf"[+-]?{_DIGITS}(?:e[+-]?\d{{1,3}})?", re.ASCII)
WORDS = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
_YEARS_AND_MONTHS = re.compile(r"([+-]?)(\d+) ?[년세살] ?(?:(\d+) ?(?:개월|달))?")
_MYRIADS = {"조": 10**12, "억": 10**8, "만": 10**4}
_TENS = {"천": 1000, "백": 100, "십": 10}
_KOREAN_DIGITS = str.maketrans("일이삼사오육칠팔구", "123456789")


def quoted(value: object) -> str:
    text = repr(value)
    return text if len(text) <= 60 else text[:57] + "..."


def parse_number(value: object, unit: str) -> float:
    before, after, *examples = WORDS["units"].get(unit, WORDS["units"]["number"])
    number = math.nan
    if isinstance(value, Real) and not isinstance(value, bool):
        number = float(Decimal(value)) if isinstance(value, int) else float(value)
    elif isinstance(value, str) and len(text := _plain(value)) < 100:
        text = re.sub(rf"^(?:{before}) ?", "", text)
        figure = re.sub(rf" ?(?:{after})$", "", text)
        if _NUMBER.fullmatch(figure):
            # Decimal, so that "2.7%" is the same float as 0.027.
            in_percent = unit in ("rate", "shift") and figure != text
            number = float(Decimal(figure.replace(",", "")) / (100 if in_percent else 1))
        elif unit in ("won", "people", "count"):
            number = korean_number(figure)
            whole = [
                figure + name for name in "억만" if figure and korean_number(figure + name) > 0
            ]
            examples = whole[:1] or examples
        elif unit in ("months", "years", "age") and (span := _YEARS_AND_MONTHS.fullmatch(text)):
            months = 12 * int(span[2]) + int(span[3] or 0)
            number = (-months if span[1] == "-" else months) / (1 if unit == "months" else 12)
    if not math.isfinite(number):
        example = joined(examples, term(" or "))
        raise refusal("value.not_a_number", value=quoted(value), example=example)
    return number


def korean_number(text: str) -> float:
    """`300만`, `6조 2천억` or `삼백만`; NaN for anything else."""
    if re.search(r"\d +\d|[일이삼사오육칠팔구][일이삼사오육칠팔구\d]|\d[일이삼사오육칠팔구]", text):
        return math.nan
    plain = text.replace(" ", "").translate(_KOREAN_DIGITS)
    if re.search("[조억][^억만]+$", plain):  # in speech, 1억 5천 is 1억 5천만
        return math.nan
    number = _sum_of_units(plain.removeprefix("-").removeprefix("+"), _MYRIADS)
    return float(-number if plain.startswith("-") else number)


def in_myriads(myriads: float) -> str:
    """So many times 10,000, as it is said: `400만`, `5천만`, `1억 2천만`."""
    parts = zip(divmod(myriads, 10**4), "억만", strict=True)
    return " ".join(re.sub("000$", "천", f"{size:g}") + name for size, name in parts if size)


def _sum_of_units(text: str, units: Mapping[str, int]) -> Decimal:
    """Units must fall, and each part be less than the unit before it."""

    def part(digits: str) -> Decimal:
        if units is _MYRIADS:
            return _sum_of_units(digits, _TENS)
        return Decimal(digits.replace(",", "") if _NUMBER.fullmatch(digits) else "NaN")

    if not text:
        return Decimal("NaN")
    total, ceiling = Decimal(0), math.inf
    for name, size in (*units.items(), ("", 1)):
        if text and name in text:
            digits, _, text = text.partition(name) if name else (text, "", "")
            amount = part(digits or "1") * size
            if not 0 <= float(amount) < ceiling:
                return Decimal("NaN")
            total, ceiling = total + amount, size
    return total


def parse_flag(value: object) -> bool:
    if not (word := named_choice(value, ("true", "false"))):
        raise refusal("value.not_a_flag", value=quoted(value))
    return word == "true"


def parse_choice(value: object, choices: Sequence[str]) -> str:
    if not (choice := named_choice(value, choices)):
        raise refusal("value.not_a_choice", value=quoted(value), choices=joined(choices))
    return choice


def named_choice(value: object, choices: Sequence[str]) -> str | None:
    word = re.sub(r"(?<=\d{4})년? ?법?$|[ _]|(?<=.)-", "", _plain(value))
    for choice in choices:
        own = re.escape(re.sub("[ _-]", "", choice.lower()))
        if re.fullmatch(f"{own}|{WORDS['choices'].get(choice, own)}", word):
            return choice
    return None


def parse_file(value: object) -> Path:
    """The absolute path of a file, or of files in one folder written as `men.txt+women.txt`."""
    if not isinstance(value, str | Path):
        raise refusal("value.not_a_file_name", value=quoted(value))
    try:
        path = Path(value).expanduser().absolute()
        if all(file.is_file() for file in files_of(path)):
            return path
        files = [Path(part).expanduser().absolute() for part in str(value).split("+")]
        if all(file.is_file() for file in files):
            if len({file.parent for file in files}) > 1:
                raise refusal("value.two_folders", value=value)
            return files[0].with_name("+".join(file.name for file in files))
    except (OSError, RuntimeError):
        pass
    raise refusal("value.no_file", value=value)


def files_of(path: Path) -> list[Path]:
    """The files that a path stands for: itself, or each of `men.txt+women.txt`."""
    if "+" not in path.name or path.is_file():
        return [path]
    return [path.parent / name for name in path.name.split("+")]


def parse_pairs(value: object) -> list[tuple[object, object]]:
    """The steps of a time path, from `2027:10%,2030:13%`, a mapping, or a list of steps."""
    steps: list[Any] = [value]
    if isinstance(value, str):
        year = r"(\d{1,4}) ?(?:(?:년도?)? ?(?:부터)? ?[:=]|년도? ?(?:부터|에)? ?(?=[+-]?\d))"
        text = re.sub(year, r"\1:", _plain(value).strip(" {}"))
        steps = [re.split("[:=]", part) for part in re.split(r"[,;\s]+(?=\d{1,4}[:=])", text)]
    elif isinstance(value, Mapping):
        # YAML reads {2030:14%}, with no space, as a name without a value.
        steps = [step if step[1] != "" else _plain(step[0]).split(":") for step in value.items()]
    elif isinstance(value, list | tuple):
        nested = ([step] if isinstance(step, list | tuple) else parse_pairs(step) for step in value)
        steps = [step for group in nested for step in group]
    if all(isinstance(step, list | tuple) and len(step) == 2 for step in steps):
        return [(step[0], step[1]) for step in steps]
    raise refusal("value.not_a_path", value=quoted(value))


def _plain(value: object) -> str:
    """Without full-width forms, capitals or stray spaces."""
    text = unicodedata.normalize("NFKC", str(value)).replace("−", "-")
    return " ".join(text.lower().split())
