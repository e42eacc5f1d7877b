"""What a command is asked to compute: scenarios and `-p` flags, checked."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from kpension.analysis import registry
from kpension.book.layers import Layer, layered, read_layer
from kpension.errors import refusal, warn
from kpension.messages import joined
from kpension.parameters import ParameterSet
from kpension.text import Text

Scenarios = Sequence[str | Path] | Path | None  # files, or the names of bundled ones


@dataclass(frozen=True)
class Plan:
    """With `omit_earnings`, an earnings history is read but no result may hold it."""

    title: Text | None = None
    parameters: Mapping[str, ParameterSet] = field(default_factory=dict)
    omit_earnings: bool = False

    def only(self, chapter: str) -> "Plan":
        return replace(self, parameters={chapter: self.parameters[chapter]})


def assignments(flags: Iterable[str]) -> dict[str, str]:
    values: dict[str, str] = {}
    for flag in flags:
        name, equals, value = (part.strip() for part in flag.partition("="))
        if not equals:
            raise refusal("command.no_value", flag=flag)
        if name in values:
            raise refusal("command.twice", name=name)
        values[name] = value
    return values


def flag_layer(chapter: str, flags: Iterable[str]) -> Layer:
    values = assignments(flag.removeprefix(f"{chapter}.") for flag in flags)
    return Layer("-p", {chapter: registry.chapter(chapter).each(values)})


def scenario_layers(files: Scenarios) -> list[Layer]:
    return list(map(read_layer, [files] if isinstance(files, str | Path) else files or ()))


def plan_chapter(name: str, flags: Iterable[str], files: Scenarios) -> Plan:
    last = flag_layer(name, flags)
    return _plan([name], [*scenario_layers(files), last])


def plan_book(flags: Iterable[str], files: Scenarios) -> Plan:
    values: dict[str, dict[str, object]] = {}
    for target, value in assignments(flags).items():
        name, dot, parameter = target.partition(".")
        if not dot:
            raise refusal("command.no_target", target=target)
        values.setdefault(name, {}).update(registry.chapter(name).each({parameter: value}))
    return _plan(registry.chapter_names(), [*scenario_layers(files), Layer("-p", values)])


def _plan(names: Sequence[str], layers: Sequence[Layer]) -> Plan:
    title, values = layered(names, layers)
    plan = Plan(title, {name: registry.chapter(name).parse(values[name]) for name in names})
    for name, parameters in plan.parameters.items():
        for notice in parameters.notices() + registry.chapter(name).idle(parameters):
            warn(joined([name, notice], ": "))
    return plan
