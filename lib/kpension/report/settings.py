"""A notebook's parameters: reading them from its variables, and putting them into words."""

import ast
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from kpension.parameters import Parameter, ParameterSet
from kpension.report.formats import Format
from kpension.report.frame import words
from kpension.report.labels import Labels
from kpension.spells import parse_spells
from kpension.text import LANGUAGES, Text

CELL_HEADING = "# Parameters"  # papermill heads the cell that it injects with the same words


def given_values(
    namespace: Mapping[str, Any], declared: Mapping[str, Parameter], *, older: bool = False
) -> dict[str, Any]:
    """The declared names, and any others that the parameter cells set, which are misspellings.

    An `older` notebook may use a later parameter's name for a variable, which a first run leaves.
    """
    names, cells = dict.fromkeys(declared), list(namespace.get("In", []))[:-1]
    if older and (first := [cell for cell in cells if cell.startswith(CELL_HEADING)]):
        own = set().union(*map(_assigned, [*first, cells[-1]]))
        names = {name: None for name in names if name in own}
    later: set[str] = set()
    while cells and cells[-1].startswith(CELL_HEADING) and not later >= set(declared):
        later = _assigned(cells.pop())
        names |= dict.fromkeys(sorted(later - {"lang"}))
    return {name: namespace[name] for name in names if name in namespace}


def _assigned(cell: str) -> set[str]:
    try:
        names = (node for node in ast.walk(ast.parse(cell)) if isinstance(node, ast.Name))
    except SyntaxError:  # a cell that was mistyped stays in the history
        return set()
    return {node.id for node in names if isinstance(node.ctx, ast.Store)}


def in_words(parameter: Parameter, value: Any, f: Format) -> str:
    """Plain text, not Markdown."""
    if value is None:
        return Text("지정하지 않음", "not set").say(f.lang)
    if isinstance(value, Path):
        return value.name
    if parameter.kind == "spells":
        return "; ".join(f"{one.span}: {f.won(one.pay, exact=True)}" for one in parse_spells(value))
    if isinstance(value, tuple) and parameter.kind != "schedule":
        return ", ".join(in_words(parameter, item, f) for item in value)
    if isinstance(value, tuple):
        when = f.year if parameter.years[0] > 1000 else f.years
        return "; ".join(f"{when(start)}: {in_words(parameter, step, f)}" for start, step in value)
    if isinstance(value, bool | str):
        return f.term(value)
    if parameter.unit == "won":
        return f.won(value, exact=value < 1e8 or (value < 1e9 and value % 1e5 != 0))
    if parameter.unit == "year":
        return f.year(value)
    ways = {"rate": f.pct, "shift": f.pp, "age": f.age, "years": f.years, "months": f.months}
    return ways.get(parameter.unit, f.num)(value, None)


def number_format(parameter: Parameter) -> str:
    """The format of a term whose values are the parameter's."""
    formats = {
        "rate": "percent:2",
        "shift": "points:2",
        "age": "age:1",
        "won": "won",
        "year": "year",
    }
    return formats.get(parameter.unit, "general")


def assumptions(page: str, parameters: ParameterSet, release: str) -> pd.DataFrame:
    formats = [Format(Labels(page, lang, release)) for lang in LANGUAGES]
    return pd.DataFrame(
        {
            "assumption": parameter.label,
            "setting": Text(*(in_words(parameter, getattr(parameters, name), f) for f in formats)),
            "parameter": Text(name, name),
        }
        for name, parameter in parameters.declared().items()
    )


def remarks(parameters: ParameterSet, told: list[Text], f: Format) -> list[str]:
    """Block quotes for under the title: what was changed, and what was not taken as given."""
    say, declared = words(f.lang), parameters.declared()
    changes = [
        f"{f.text(declared[name].label.say(f.lang))} (`{name}`): "
        f"{f.text(in_words(declared[name], value, f))}, "
        f"{say['default']} {f.text(in_words(declared[name], declared[name].default, f))}"
        for name, value in parameters.differences().items()
    ]
    notices = [f.text(notice.say(f.lang)) for notice in told]
    return [
        "\n".join([f"> **{say[heading]}**", ">", *(f"> - {item}" for item in items)])
        for heading, items in (("departs", changes), ("notices", notices))
        if items
    ]
