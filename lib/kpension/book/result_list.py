"""Results for a person to read: each with its name and unit, under its basis."""

import shutil
import textwrap
from collections.abc import Collection, Iterator, Sequence
from importlib import import_module
from typing import NamedTuple

from kpension.analysis import registry
from kpension.book.console import PAD, padded
from kpension.inputs.bundled import read_yaml
from kpension.messages import joined, message, said, terminal_language
from kpension.national.baseline import baseline
from kpension.national.valuation import BASE_YEAR, latest_fund_year
from kpension.parameters import ParameterSet, Summary
from kpension.report.formats import Format
from kpension.report.labels import Labels
from kpension.report.prose import fill
from kpension.resources import CHAPTERS
from kpension.text import Text

_LABEL_ROOM = 20


class Shown(NamedTuple):
    p: ParameterSet
    summary: Summary
    title: Text | None = None
    mark: str = ""  # heads its column
    varied: Collection[str] = ()


def table(chapter: str, cases: Sequence[Shown]) -> str:
    """A column for each case. A basis on which the cases differ is given for each of them."""
    labels = Labels(chapter, terminal_language()).lenient()
    width = min(shutil.get_terminal_size().columns - 1, 110)
    lines = [_wrap(f"{case.mark} {_settings(case)}", width) for case in cases]
    groups = read_yaml(CHAPTERS / "results.yml").get(chapter, [])
    rest = [key for key in cases[0].summary if all(key not in g["results"] for g in groups)]
    for group in groups + [{"results": rest, "basis": []}] * bool(rest):
        lines.append("")
        for sentence in group["basis"]:
            marks: dict[str, str] = {}
            for case in cases:
                text = _filled(sentence[labels.lang], chapter, case.p, Format(labels))
                marks[text] = marks.get(text, "") + case.mark
            lines += [_wrap(f"{m * (len(marks) > 1)} {text}", width) for text, m in marks.items()]
        rows = [_row(key, cases, labels, spelt=True) for key in group["results"]]
        if max(len("".join(row[2:])) for row in rows) > width / 2:
            rows = [_row(key, cases, labels, spelt=False) for key in group["results"]]
        heads = [["", "", *(case.mark for case in cases)]] * bool(cases[0].mark)
        lines += _aligned(heads + rows, width)
    return "\n".join([*lines, ""]).replace(PAD, "")


def _settings(case: Shown) -> str:
    given = case.p.differences() | {key: getattr(case.p, key) for key in case.varied}
    typed = joined(f"{key}={case.p.declared()[key].typed(value)}" for key, value in given.items())
    told = message("command.given" if given else "command.defaults", values=typed)
    return said(joined(filter(None, [case.title, told]), ". "))


def _filled(template: str, chapter: str, p: ParameterSet, f: Format) -> str:
    years = {"today": baseline().year, "review_year": BASE_YEAR, "known_year": latest_fund_year()}
    names = {"p": p, "f": f, "case": import_module(f"kpension.analysis.{chapter}.case")}
    return fill(template, {**names, **years, **registry.chapter(chapter).fund(p)}, f.lang)


def _row(key: str, cases: Sequence[Shown], labels: Labels, *, spelt: bool) -> list[str]:
    """Unless it is `spelt`, money leaves its unit to the label."""
    f, unit = Format(labels), labels.unit_of(key)
    money, cells = unit.kind.endswith("won"), []
    for case in cases:
        labels.following(case.p)
        if (value := case.summary[key]) is None:
            cells.append(f.value(key, None) if unit.kind == "year" else f.num(None))
        elif money and not spelt:
            cells.append(unit.bare(value))
        else:
            cells.append(f.won(0) if money and not value else unit.spelt(value))
    label = labels.heading(key) if money and not spelt else f.term(key)
    return [*map(padded, [label, key, *cells])]


def _wrap(text: str, width: int) -> str:
    return textwrap.fill(padded(text.strip()), width, break_on_hyphens=False)


def _aligned(rows: list[list[str]], width: int) -> Iterator[str]:
    """Label, values, key. Where they do not fit in a line, the key goes under the label."""
    label_width, key_width, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    room = width - 2 - sum(widths) - 2 * len(widths)
    beside = room - key_width - 2 >= min(label_width, _LABEL_ROOM)
    room = min(max(room - (key_width + 2) * beside, _LABEL_ROOM), label_width)
    for label, key, *values in rows:
        first, *more = textwrap.wrap(label, room) or [""]
        cells = [first.ljust(room), *map(str.rjust, values, widths), key * beside]
        yield f"  {'  '.join(cells)}".rstrip()
        yield from (f"    {line}" for line in (*more, key * (not beside)) if line)
