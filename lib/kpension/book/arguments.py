"""The command's arguments."""

import argparse
import re
from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any, NoReturn

from kpension import __version__
from kpension.book.console import PAD, padded
from kpension.errors import refusal, warn
from kpension.messages import message, said
from kpension.text import LANGUAGES, Language

# The English of each is the phrase that argparse looks up.
_ARGPARSE = (
    "help.usage", "help.positionals", "help.options", "help.help", "help.argument", "help.required",
    "help.unrecognised", "help.choice", "help.value", "help.one", "help.some", "help.explicit",
)  # fmt: skip


class _Single(argparse.Action):
    """A flag with one value, which argparse would replace in silence when it is repeated."""

    def __call__(self, _: Any, found: argparse.Namespace, value: Any, flag: Any = None) -> None:
        if (first := vars(found).setdefault(f"first {self.dest}", value)) != value:
            warn(message("command.repeated", flag=flag, value=value, first=first))
        setattr(found, self.dest, value)


class Parser(argparse.ArgumentParser):
    """Keeps its commands, from which the manual is written."""

    def __init__(self, **options: Any) -> None:
        self.commands: dict[str, Parser] = {}
        super().__init__(**options)
        self.register("action", None, _Single)

    def format_help(self) -> str:
        return super().format_help().replace(PAD, "")

    def error(self, fault: str) -> NoReturn:
        raise refusal("command.misused", fault=fault.replace(PAD, ""), command=self.prog)


def parser() -> Parser:
    """In the terminal's language. argparse has no other hook for its own words than this name."""
    keys = {message(key).en: key for key in _ARGPARSE}
    vars(argparse)["_"] = lambda phrase: _say(keys[phrase]) if phrase in keys else phrase
    top = Parser(prog="kpension", description=_say("help.kpension"), epilog=_say("help.start"))
    top.formatter_class = argparse.RawDescriptionHelpFormatter  # the example must stay whole
    version = f"kpension {__version__}"
    top.add_argument("--version", action="version", version=version, help=_say("help.version"))
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, key: str) -> Parser:
        added = commands.add_parser(name, help=_say(key), description=_say(key), allow_abbrev=False)
        return top.commands.setdefault(name, added)

    build = command("build", "help.build")
    build.add_argument("--lang", choices=LANGUAGES, action="append", help=_say("help.editions"))
    build.add_argument("--format", choices=("html", "pdf"), action="append", help=_say("help.both"))
    build.add_argument("--address", default="", metavar="URL", help=_say("help.address"))
    _add_changes(build, "CHAPTER.NAME=VALUE", "_build/site", "help.layered")

    run = command("run", "help.run")
    run.add_argument("chapter", metavar="CHAPTER", help=_say("help.chapter"))
    _add_changes(run, "NAME=VALUE", "_build/run/CHAPTER", "help.layered")

    sweep = command("sweep", "help.sweep")
    sweep.add_argument(
        "--vary",
        nargs="+",
        action="append",
        default=[],
        metavar=("NAME", "VALUE"),
        type=str.strip,
        help=_say("help.vary"),
    )
    sweep.add_argument("--summary-only", action="store_true", help=_say("help.summary_only"))
    _add_changes(sweep, "NAME=VALUE", "_build/sweep/CHAPTER", "help.compared")

    params, scenarios = command("params", "help.params"), command("scenarios", "help.scenarios")
    for one in (sweep, params, scenarios):
        one.add_argument("chapter", metavar="CHAPTER", nargs="?", help=_say("help.every_chapter"))

    replicate = command("replicate", "help.replicate")
    out = _say("help.out", folder="_build/replication")
    replicate.add_argument("--out", type=Path, metavar="DIR", help=out)

    inspect = command("inspect", "help.inspect")
    inspect.add_argument("file", metavar="FILE", type=Path, help=_say("help.file"))
    inspect.add_argument("--year", type=int, help=_say("help.year"))
    for one in (params, inspect):
        one.add_argument("--json", action="store_true", help=_say("help.json"))
    for one in (top, run, sweep, params, scenarios, replicate, inspect):
        key = "help.page_language" if one in (run, sweep) else "help.language"
        one.add_argument("--lang", choices=LANGUAGES, help=_say(key))
    return top


def languages_given(words: Sequence[str]) -> list[Language]:
    """Every --lang, wherever it stands: help and refusals need it before the rest is read."""
    early = argparse.ArgumentParser(add_help=False)
    early.add_argument("--lang", action="append", nargs="?", default=[])
    return [lang for lang in early.parse_known_args(words)[0].lang if lang in LANGUAGES]


def _say(key: str, **fields: object) -> str:
    return padded(said(message(key, **fields)))


def _add_changes(command: argparse.ArgumentParser, form: str, out: str, several: str) -> None:
    add = partial(command.add_argument, action="append", default=[])
    add("-p", dest="values", metavar=form, help=_say("help.set"))
    add("--scenario", metavar="FILE", help=_say("help.scenario", several=message(several)))
    command.add_argument("--out", type=Path, metavar="DIR", help=_say("help.out", folder=out))
    command.add_argument("--omit-earnings", action="store_true", help=_say("help.omit_earnings"))


def with_negative_values(words: Sequence[str]) -> list[str]:
    """argparse would take the -1% after --vary for an option, but not with a space before it."""
    guarded, varying = [], False
    for word in words:
        if re.match(r"-\.?\d", word):
            word = f" {word}" if varying else word
        elif word.startswith("-"):
            varying = word == "--vary"
        guarded.append(word)
    return guarded
