"""What `params`, `scenarios`, `replicate` and `inspect` print."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import pandas as pd

from kpension.analysis import registry
from kpension.book.console import PAD, padded, shows_hangul
from kpension.inputs.scenario import bundled_scenarios, read_scenario
from kpension.messages import message, said, terminal_language
from kpension.parameters import Parameter, plain
from kpension.text import Language, Text


def parameter_data(name: str) -> dict[str, dict[str, Any]]:
    declared = registry.chapter(name).parameters.declared()
    return {key: _described(parameter) for key, parameter in declared.items()}


def parameters(names: Sequence[str]) -> str:
    lines = []
    for name in names:
        lines += ["", name]
        for key, each in registry.chapter(name).parameters.declared().items():
            lines.append(f"  {key} = {each.typed(each.default)}  [{said(each.range_words)}]")
            lines.append(f"      {_named(each.label)}")
    return "\n".join(lines[1:])


def scenarios(chapter: str | None) -> Iterator[str]:
    wanted = chapter and registry.chapter(chapter).name
    for name, path in bundled_scenarios().items():
        scenario = read_scenario(path)
        if (title := scenario.title) and (not wanted or wanted in scenario.chapters):
            yield f"{name}  [{path.parent.name}]\n    {_named(title)}\n"


def scores(frame: pd.DataFrame, lang: Language) -> str:
    words = {key: padded(_key(key, lang)) for key in ["study", *map(str, frame)]}
    headed = frame.rename(columns=words).rename_axis(words["study"])
    return headed.to_string().replace(PAD, "")


def values(found: Mapping[str, object], lang: Language = "en") -> str:
    """In English the names are the keys, for programs to read."""
    lines = []
    for key, value in found.items():
        if key in ("warnings", "ignored") and isinstance(value, list):
            lines.append("\n  ".join([f"{_key(key, lang)}:", *value]))
        else:
            lines.append(f"{_key(key, lang)}: {_readable(value, lang)}")
    return "\n".join(lines)


def _key(key: str, lang: Language) -> str:
    return message(f"heading.{key}").ko if lang == "ko" else key


def _readable(value: object, lang: Language) -> str:
    match value:
        case dict():
            return ", ".join(f"{_key(k, lang)} {_readable(v, lang)}" for k, v in value.items())
        case [int(first), _, *_, int(last)] if value == list(range(first, last + 1)):
            return message("command.span", first=first, last=last).say(lang)
        case list():
            return ", ".join(_readable(item, lang) for item in value)
        case float() | int() if abs(value) >= 10_000:
            return f"{value:,.0f}"
        case float():
            return f"{value:.4g}"
    return "none" if value is None else str(value)


def _named(words: Text) -> str:
    in_both = terminal_language() == "en" and shows_hangul()
    return f"{words.en} / {words.ko}" if in_both else said(words)


def _described(parameter: Parameter) -> dict[str, Any]:
    ranged = parameter.kind in ("number", "integer", "schedule", "year_list")
    return {
        "type": parameter.kind,
        "unit": parameter.unit or None,
        "default": plain(parameter.default),
        "minimum": parameter.low if ranged else None,
        "maximum": parameter.high if ranged else None,
        "choices": list(parameter.choices) or None,
        "label": {"ko": parameter.label.ko, "en": parameter.label.en},
    }
