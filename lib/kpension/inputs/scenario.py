"""Scenario files: versioned YAML of differences from the defaults, holding data only."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any

import yaml

from kpension.errors import refusal, refusals_of, unknown_name, warn
from kpension.inputs.decoding import encoding_of
from kpension.messages import joined, message, term
from kpension.resources import DATA
from kpension.text import Text

VERSION = 1
RECORD = "scenario.yml"  # in a result folder
MAX_BYTES = 200_000
MAX_DEPTH = 20
MAX_ALIASES = 100
MAX_VALUES = 50_000
MAX_TITLE = 200
_KEYS = ("version", "title", "description", "chapters", "record")
# Text pasted from a page or typed in a Korean editor has spaces and colons that YAML does not know.
_PASTED = str.maketrans(
    dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u202f\u3000", " ") | {"\u200b": ""}
)
_WIDE_COLON = re.compile(r"^( *\w+ *)\uff1a", re.MULTILINE)
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass(frozen=True)
class Scenario:
    """Values are as written, so that each parameter's own declaration reads them."""

    title: Text | None = None
    chapters: Mapping[str, Mapping[str, object]] = field(default_factory=dict)
    folder: Path = Path()
    record: Mapping[str, Any] = field(default_factory=dict)


def bundled_scenarios() -> dict[str, Path]:
    """By the shortest name that finds each: its own, or with its folder's if two share it."""
    paths = sorted((DATA / "scenarios").glob("*/*.yml"))
    stems = [path.stem for path in paths]
    return {p.stem if stems.count(p.stem) == 1 else f"{p.parent.name}/{p.stem}": p for p in paths}


def find_scenario(given: str | Path) -> Path:
    """The user's own file, or else the bundled one whose path ends so. `.yml` may be left off."""
    path, known = Path(given).expanduser(), bundled_scenarios()
    try:
        if path.exists() and not path.is_dir():
            return path
    except OSError:  # which reading it will report
        return path
    file = path if path.suffix == ".yml" else Path(f"{path}.yml")
    found = [name for name, own in known.items() if own.parts[-len(file.parts) :] == file.parts]
    if file.is_file():
        if found and not file.samefile(known[found[0]]):
            warn(message("scenario.own_file", file=file))
        return file
    if len(found) > 1:
        raise refusal("scenario.several", given=given, names=joined(found, term(" or ")))
    if not found:
        nearest = get_close_matches(path.stem, known, n=3)
        nearest = [str(path / RECORD)] if (path / RECORD).is_file() else nearest
        key = "scenario.misspelt" if nearest else "scenario.missing"
        raise refusal(key, given=given, nearest=joined(nearest, term(" or ")))
    if path == Path(file.name):
        warn(message("scenario.bundled_file", path=path))
    return known[found[0]]


def read_scenario(file: str | Path) -> Scenario:
    path = Path(file).expanduser()
    with refusals_of(path):
        return _scenario(_load(_text(path)), path)


def _text(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            content = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise refusal("scenario.unreadable", cause=term(str(error.strerror))) from None
    if len(content) > MAX_BYTES:
        raise refusal("scenario.too_large", most=MAX_BYTES)
    # Windows-1252 accepts almost any bytes, and would garble a damaged Korean title in silence.
    if not (encoding := encoding_of(content)) or encoding == "cp1252":
        raise refusal("scenario.not_text")
    return _WIDE_COLON.sub(r"\1: ", content.decode(encoding).translate(_PASTED))


def _load(text: str) -> Any:
    try:
        _check_events(text)
        root = yaml.compose(text, Loader=_LOADER)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or "a control character"
        line = message("scenario.line", line=mark.line + 1) if mark else ""
        raise refusal("scenario.not_yaml", line=line, problem=term(problem)) from None
    return _Builder().value(root, 0) if root else None


def _check_events(text: str) -> None:
    """Refuse before composing, which recurses."""
    depth = aliases = 0
    for event in yaml.parse(text, Loader=_LOADER):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        aliases += isinstance(event, yaml.AliasEvent)
        if depth > MAX_DEPTH:
            raise refusal("scenario.too_deep", most=MAX_DEPTH)
        if aliases > MAX_ALIASES:
            raise refusal("scenario.aliases", most=MAX_ALIASES)
        if tag := getattr(event, "tag", None):
            raise refusal("scenario.tag", tag=tag)


class _Builder:
    """Nodes to strings, lists and dicts, with a bound on what aliases expand to."""

    def __init__(self) -> None:
        self.count = 0

    def value(self, node: yaml.Node, depth: int) -> Any:
        self.count += 1
        if self.count > MAX_VALUES or depth > MAX_DEPTH:
            raise refusal("scenario.expands", values=MAX_VALUES, levels=MAX_DEPTH)
        if isinstance(node, yaml.ScalarNode):
            return node.value
        if isinstance(node, yaml.SequenceNode):
            return [self.value(item, depth + 1) for item in node.value]
        mapping: dict[str, Any] = {}
        for key, item in node.value:
            line = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarNode):
                raise refusal("scenario.odd_name", line=line)
            if re.fullmatch(r"\d{3}", key.value):
                raise refusal("scenario.split_number", line=line)
            if key.value in mapping:
                raise refusal("scenario.twice", line=line, name=key.value)
            mapping[key.value] = self.value(item, depth + 1)
        merged = mapping.pop("<<", [])
        for other in merged if isinstance(merged, list) else [merged]:
            mapping = _mapping(other, "<<", "NAME: VALUE") | mapping
        return mapping


def _scenario(content: Any, path: Path) -> Scenario:
    if not isinstance(content, dict) or "version" not in content:
        raise refusal("scenario.no_version", version=VERSION)
    if content["version"] not in (str(VERSION), f"{VERSION}.0"):
        raise refusal("scenario.other_version", given=str(content["version"])[:20], version=VERSION)
    for key in content:
        if key not in _KEYS:
            raise refusal("scenario.stray_key", unknown=unknown_name("key", key, _KEYS))
    chapters = _mapping(content.get("chapters"), "chapters", "CHAPTER:")
    return Scenario(
        _title(content.get("title"), path),
        {name: _mapping(values, name, "NAME: VALUE") for name, values in chapters.items()},
        path.absolute().parent,
        _mapping(content.get("record"), "record", "NAME: VALUE"),
    )


def _mapping(value: Any, name: str, form: str) -> dict[str, Any]:
    if value and not isinstance(value, dict):
        raise refusal("scenario.not_a_mapping", name=name, form=term(form))
    return value or {}


def _title(title: Any, path: Path) -> Text | None:
    if title is None:
        title = path.stem
    if title in ("", "null"):
        return None
    words = title if isinstance(title, dict) else {"ko": title}
    if not words or set(words) - {"ko", "en"} or {type(text) for text in words.values()} != {str}:
        raise refusal("scenario.odd_title")
    if max(len(text) for text in words.values()) > MAX_TITLE:
        raise refusal("scenario.long_title", most=MAX_TITLE)
    either = next(iter(words.values()))
    return Text(*(" ".join(words.get(lang, either).split()) for lang in ("ko", "en")))
