"""Scenario files: versioned YAML of differences from the defaults, holding data only."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import Any

import yaml

from kpension.errors import InputError, unknown_name, warn
from kpension.inputs.decoding import encoding_of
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
            warn(f"your own {file} is used, not the bundled scenario of that name.")
        return file
    if len(found) > 1:
        raise InputError(f"Several scenarios are called {given}. Write {' or '.join(found)}.")
    if not found:
        nearest = get_close_matches(path.stem, known, n=3)
        nearest = [str(path / RECORD)] if (path / RECORD).is_file() else nearest
        mend = f"Did you mean {' or '.join(nearest)}?" if nearest else "Check the path."
        raise InputError(
            f"{given} is no file, and no bundled scenario. {mend} 'kpension scenarios' lists them."
        )
    if path == Path(file.name):
        warn(f"there is no {path} in this folder, so the bundled scenario is used.")
    return known[found[0]]


def read_scenario(file: str | Path) -> Scenario:
    path = Path(file).expanduser()
    try:
        return _scenario(_load(_text(path)), path)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _text(path: Path) -> str:
    try:
        with path.open("rb") as stream:
            content = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror}). Check the path.") from None
    if len(content) > MAX_BYTES:
        raise InputError(f"is over {MAX_BYTES:,} bytes. List only differences from the defaults.")
    # Windows-1252 accepts almost any bytes, and would garble a damaged Korean title in silence.
    if not (encoding := encoding_of(content)) or encoding == "cp1252":
        raise InputError("is not text in UTF-8, UTF-16 or CP949. Save it again as UTF-8.")
    return _WIDE_COLON.sub(r"\1: ", content.decode(encoding).translate(_PASTED))


def _load(text: str) -> Any:
    try:
        _check_events(text)
        root = yaml.compose(text, Loader=_LOADER)
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        where = f"line {mark.line + 1}: " if mark else ""
        problem = getattr(error, "problem", None) or "a control character"
        raise InputError(
            f"{where}not valid YAML ({problem}). Indent with spaces, and put text that holds "
            "a colon or a bracket in quotes."
        ) from None
    return _Builder().value(root, 0) if root else None


def _check_events(text: str) -> None:
    """Refuse before composing, which recurses."""
    depth = aliases = 0
    for event in yaml.parse(text, Loader=_LOADER):
        depth += isinstance(event, yaml.CollectionStartEvent)
        depth -= isinstance(event, yaml.CollectionEndEvent)
        aliases += isinstance(event, yaml.AliasEvent)
        if depth > MAX_DEPTH:
            raise InputError(f"nests deeper than {MAX_DEPTH} levels. A scenario needs four.")
        if aliases > MAX_ALIASES:
            raise InputError(f"has over {MAX_ALIASES} aliases. Write the values out.")
        if tag := getattr(event, "tag", None):
            raise InputError(f"has the YAML tag {tag!r}. A scenario holds data only: remove it.")


class _Builder:
    """Nodes to strings, lists and dicts, with a bound on what aliases expand to."""

    def __init__(self) -> None:
        self.count = 0

    def value(self, node: yaml.Node, depth: int) -> Any:
        self.count += 1
        if self.count > MAX_VALUES or depth > MAX_DEPTH:
            raise InputError(
                f"expands to over {MAX_VALUES:,} values or {MAX_DEPTH} levels. Remove its aliases."
            )
        if isinstance(node, yaml.ScalarNode):
            return node.value
        if isinstance(node, yaml.SequenceNode):
            return [self.value(item, depth + 1) for item in node.value]
        mapping: dict[str, Any] = {}
        for key, item in node.value:
            line = key.start_mark.line + 1
            if not isinstance(key, yaml.ScalarNode):
                raise InputError(f"line {line}: a name must be plain text. Write NAME: VALUE.")
            if re.fullmatch(r"\d{3}", key.value):
                raise InputError(
                    f'line {line}: a comma splits a number. Quote it, as in "3,000,000".'
                )
            if key.value in mapping:
                raise InputError(f"line {line}: {key.value!r} is given twice. Keep one.")
            mapping[key.value] = self.value(item, depth + 1)
        merged = mapping.pop("<<", [])
        for other in merged if isinstance(merged, list) else [merged]:
            mapping = _mapping(other, "<<", "NAME: VALUE") | mapping
        return mapping


def _scenario(content: Any, path: Path) -> Scenario:
    if not isinstance(content, dict) or "version" not in content:
        raise InputError(f"has no version. Begin the file with the line 'version: {VERSION}'.")
    if content["version"] not in (str(VERSION), f"{VERSION}.0"):
        raise InputError(
            f"is of version {str(content['version'])[:20]}, and this kpension reads version "
            f"{VERSION}. Correct the line, or upgrade kpension."
        )
    for key in content:
        if key not in _KEYS:
            mend = "Parameters go under 'chapters:', then the chapter's name."
            raise InputError(f"{unknown_name('key', key, _KEYS)} {mend}")
    chapters = _mapping(content.get("chapters"), "chapters", "CHAPTER:")
    return Scenario(
        _title(content.get("title"), path),
        {name: _mapping(values, name, "NAME: VALUE") for name, values in chapters.items()},
        path.absolute().parent,
        _mapping(content.get("record"), "record", "NAME: VALUE"),
    )


def _mapping(value: Any, name: str, form: str) -> dict[str, Any]:
    if value and not isinstance(value, dict):
        raise InputError(f"{name!r} must hold indented lines of the form '{form}'.")
    return value or {}


def _title(title: Any, path: Path) -> Text | None:
    if title is None:
        title = path.stem
    if title in ("", "null"):
        return None
    words = title if isinstance(title, dict) else {"ko": title}
    if not words or set(words) - {"ko", "en"} or {type(text) for text in words.values()} != {str}:
        raise InputError("the title must be text, or hold one 'ko:' and one 'en:' line.")
    if max(len(text) for text in words.values()) > MAX_TITLE:
        raise InputError(f"the title is over {MAX_TITLE} characters. Shorten it.")
    either = next(iter(words.values()))
    return Text(*(" ".join(words.get(lang, either).split()) for lang in ("ko", "en")))
