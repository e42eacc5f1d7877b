"""Scenarios and flags laid over one another: the last value wins, and nothing changes unsaid."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import permutations
from pathlib import Path
from typing import Any

from kpension.analysis import registry
from kpension.book.drift import tell_of_drift
from kpension.errors import InputError, refusals_of, warn
from kpension.inputs.scenario import MAX_TITLE, RECORD, Scenario, find_scenario, read_scenario
from kpension.messages import message
from kpension.parameters import Summary
from kpension.text import LANGUAGES, Language, Text
from kpension.values import named_choice

WITHHELD = "withheld"  # the folder that a record names for a file that the result does not hold
_ALTERED = Text(" (일부 변경)", " (partly changed)")
Values = dict[str, Any]


@dataclass(frozen=True, eq=False)
class Layer:
    """Parsed values by chapter, of a scenario or of a flag. `given` is how the user named it."""

    given: str
    chapters: Mapping[str, Values]
    scenario: Scenario | None = None

    @property
    def name(self) -> str:
        path = Path(self.given).absolute()
        return path.parent.name if path.name == RECORD else path.stem

    @property
    def title(self) -> Text | None:
        return self.scenario.title if self.scenario else None

    def chosen(self, chapter: registry.Chapter) -> Values:
        """A record also lists what was left at its default."""
        own, declared = self.chapters.get(chapter.name, {}), chapter.parameters.declared()
        if not (self.scenario and self.scenario.record):
            return own
        return {k: v for k, v in own.items() if v != declared[k].default and not _withheld(v)}


def read_layer(given: str | Path) -> Layer:
    """A scenario, checked, with its files found from its own folder."""
    scenario, chapters = read_scenario(find_scenario(given)), {}
    with refusals_of(given):
        for name, written in scenario.chapters.items():
            chapter = registry.chapter(name)
            values, held = dict(written), {}
            for key, parameter in chapter.parameters.declared().items():
                named = named_choice(values.get(key), parameter.choices)
                if parameter.kind == "file" and key in values and not named:
                    values[key] = _beside(scenario.folder, written[key])
                    if _withheld(written[key]) and not Path(str(values[key])).exists():
                        held[key] = written[key]
            chapters[name] = chapter.each({k: v for k, v in values.items() if k not in held}) | held
            if held:
                warn(message("layers.withheld", given=given, name=name))
            else:
                chapter.parse(chapters[name])
    return Layer(str(given), chapters, scenario)


def layered(names: Sequence[str], layers: Sequence[Layer]) -> tuple[Text | None, dict[str, Values]]:
    """The title and the values of the whole, for the chapters named."""
    chapters = [registry.chapter(name) for name in names]
    altered: set[Layer] = set()
    whole = {chapter.name: _merged(chapter, layers, altered) for chapter in chapters}
    scenarios = [(layer, layer.scenario) for layer in layers if layer.scenario]
    titles: dict[Text, bool] = {}
    for layer, scenario in scenarios:
        own = {name: dict(layer.chapters[name]) for name in names if name in layer.chapters}
        for name, values in own.items():
            given_again = [*(key for key in values if _withheld(values[key])), *registry.FUND]
            values |= {key: whole[name][key] for key in given_again if key in whole[name]}
        tell_of_drift(layer.given, scenario, own)
        idle = len(scenarios) > 1 and not any(layer.chapters.get(name) for name in names)
        if idle or not own:
            where = message("layers.book") if names[1:] else names[0]
            warn(message("layers.idle", given=layer.given, where=where))
        untitled = Text(layer.name, layer.name) if scenarios[1:] else None
        if not idle and (title := scenario.title or untitled):
            titles[title] = layer in altered
    return Text(*(_joined(titles, lang) for lang in LANGUAGES)) if titles else None, whole


def _merged(chapter: registry.Chapter, layers: Sequence[Layer], altered: set[Layer]) -> Values:
    values: Values = {}
    source: dict[str, Layer] = {}
    for layer in layers:
        own = layer.chapters.get(chapter.name, {})
        lost = {k: {k: own[k]} for k in source if k in own and own[k] != values[k]}
        earlier = [key for key in source if own and key not in own and source[key].scenario]
        if rival := _rival(chapter, values | own, earlier):
            if layer.scenario:
                lost[rival] = layer.chosen(chapter)
            else:  # the chapter goes on to refuse it
                parameter = chapter.parameters.declared()[rival]
                undo = f"-p {chapter.name}.{rival}={parameter.typed(parameter.default)}"
                warn(message("layers.rival", name=rival, given=source[rival].given, undo=undo))
        for key, new in lost.items():
            altered.add(source[key])
            winner = _said(chapter, layer, new)
            old = _said(chapter, source.pop(key), {key: values.pop(key)})
            warn(message("layers.overrides", name=chapter.name, one=winner, other=old))
        values |= own
        source |= dict.fromkeys(layer.chosen(chapter), layer)
    parts = {layer: {k: values[k] for k in source if source[k] is layer} for layer in layers}
    _tell_of_meanings(chapter, {layer: part for layer, part in parts.items() if part})
    return values


def _rival(chapter: registry.Chapter, values: Values, earlier: Sequence[str]) -> str | None:
    """An earlier value but for which the chapter would accept these."""
    if not earlier or _summary(chapter, values):
        return None
    rests = {key: {k: value for k, value in values.items() if k != key} for key in earlier}
    return next((key for key in earlier if _summary(chapter, rests[key])), None)


def _tell_of_meanings(chapter: registry.Chapter, parts: Mapping[Layer, Values]) -> None:
    """Found by calculation, so that a new lever needs no declaration.

    A value acts through another layer if it moves a result beside that layer which it does not
    move alone, as a start year does. It is masked if it moves results only when alone.
    """
    summary = cache(lambda *items: _summary(chapter, dict(items)))

    def moved(base: Values, item: tuple[str, Any]) -> set[str] | None:
        before, after = summary(*base.items()), summary(*base.items(), item)
        if before is None or after is None:
            return None
        pairs = ((name, before[name], after[name]) for name in before)
        return {n for n, a, b in pairs if type(a) is not int and a and b and not math.isclose(a, b)}

    for one, other in permutations(parts, 2):
        acting, masked, theirs = {}, {}, parts[other]
        rest = {k: v for layer in parts if layer is not one for k, v in parts[layer].items()}
        for key, value in parts[one].items():
            if key in other.chosen(chapter) or not (one.scenario or other.scenario):
                continue
            alone, beside = moved({}, (key, value)), moved(theirs, (key, value))
            if alone is None or beside is None:
                continue
            # A third layer may have given the lever a setting of its own.
            reaches = beside - alone and moved(rest, (key, value)) != alone
            if reaches or (key == "law" and beside and other.scenario):
                acting[key] = value
            elif alone and not beside:
                masked[key] = value
        for found, how in ((acting, "layers.acts"), (masked, "layers.masked")):
            if found:
                subject, target = _said(chapter, one, found), _said(chapter, other, theirs)
                warn(message(how, name=chapter.name, one=subject, other=target))


def _summary(chapter: registry.Chapter, values: Values) -> Summary | None:
    try:
        return chapter.summary(chapter.parse(values))
    except InputError:
        return None


def _said(chapter: registry.Chapter, layer: Layer, values: Values) -> str:
    declared = chapter.parameters.declared()
    typed = (f"{key}={declared[key].typed(value)}" for key, value in values.items())
    return f"{layer.given} ({', '.join(typed)})"


def _joined(titles: Mapping[Text, bool], lang: Language) -> str:
    """Short enough for the record to be read again."""
    mark = _ALTERED.say(lang)
    words = " + ".join(
        title.say(lang).removesuffix(mark) + mark if altered else title.say(lang)
        for title, altered in titles.items()
    )
    return words if len(words) <= MAX_TITLE else f"{words[: MAX_TITLE - 1]}…"


def _withheld(value: object) -> bool:
    return isinstance(value, str) and value.startswith(f"{WITHHELD}/")


def _beside(folder: Path, value: object) -> object:
    if not isinstance(value, str) or value.strip().lower() in ("", "none", "null", "~"):
        return value
    # A scenario written on Windows must work elsewhere.
    return folder / Path(value.replace("\\", "/")).expanduser()
