"""The command's arguments."""

import argparse
import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NoReturn

from kpension import __version__
from kpension.errors import InputError, warn
from kpension.text import LANGUAGES

_LAYERED = "repeat to layer several in order"


class _Single(argparse.Action):
    """A flag with one value, which argparse would replace in silence when it is repeated."""

    def __call__(self, _: Any, found: argparse.Namespace, value: Any, flag: Any = None) -> None:
        if (first := vars(found).setdefault(f"first {self.dest}", value)) != value:
            warn(f"{flag} takes one value: {value} replaces {first}.")
        setattr(found, self.dest, value)


class Parser(argparse.ArgumentParser):
    """Keeps its arguments and commands, from which the manual is written."""

    def __init__(self, **options: Any) -> None:
        self.arguments: list[argparse.Action] = []
        self.commands: dict[str, Parser] = {}
        super().__init__(**options)

    def add_argument(self, *names: str, **options: Any) -> argparse.Action:
        self.arguments.append(super().add_argument(*names, **{"action": _Single, **options}))
        return self.arguments[-1]

    def error(self, message: str) -> NoReturn:
        raise InputError(f"{message}. See '{self.prog} --help'.")


def parser() -> Parser:
    top = Parser(
        prog="kpension", description="A report on Korea's public pensions that you can re-run."
    )
    top.add_argument("--version", action="version", version=f"kpension {__version__}")
    commands = top.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, summary: str) -> Parser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        return top.commands.setdefault(name, added)

    build = command("build", "Build the whole book, as a site and as PDF.")
    build.add_argument("--lang", choices=LANGUAGES, action="append", help="default: both")
    build.add_argument("--format", choices=("html", "pdf"), action="append", help="default: both")
    build.add_argument(
        "--address", default="", metavar="URL", help="where it will be published, for citing it"
    )
    _add_changes(build, "CHAPTER.NAME=VALUE", "_build/site", _LAYERED)

    run = command("run", "Run one chapter into a result folder.")
    run.add_argument("chapter", metavar="CHAPTER", help="a name from 'kpension params'")
    _add_changes(run, "NAME=VALUE", "_build/run/CHAPTER", _LAYERED)

    sweep = command("sweep", "Compare a chapter over a grid, scenarios or the alternatives.")
    sweep.add_argument("chapter", metavar="CHAPTER", nargs="?", help="default: every chapter")
    sweep.add_argument(
        "--vary",
        nargs="+",
        action="append",
        default=[],
        metavar=("NAME", "VALUE"),
        type=str.strip,
        help="a parameter and its values, or a range FROM..TO:STEP; repeat for a grid",
    )
    sweep.add_argument(
        "--summary-only",
        action="store_true",
        help="write only the comparison table and chart: far faster, and up to 100,000 cases",
    )
    _add_changes(sweep, "NAME=VALUE", "_build/sweep/CHAPTER", "repeat to compare several")
    for one in (run, sweep):
        one.add_argument("--lang", choices=LANGUAGES, default="ko", help="default: ko")

    params = command("params", "List the parameters, with defaults and ranges.")
    params.add_argument("chapter", metavar="CHAPTER", nargs="?", help="default: every chapter")

    scenarios = command("scenarios", "List the bundled scenarios that --scenario finds by name.")
    scenarios.add_argument("chapter", metavar="CHAPTER", nargs="?", help="default: every chapter")

    replicate = command("replicate", "Write the ledger of printed against computed figures.")
    replicate.add_argument("--out", type=Path, metavar="DIR", help="default: _build/replication")

    inspect = command("inspect", "Show what an input file was understood to be.")
    inspect.add_argument(
        "file", metavar="FILE", type=Path, help="a life table, population or earnings"
    )
    inspect.add_argument("--year", type=int, help="default: the latest in the file")
    for one in (params, inspect):
        one.add_argument("--json", action="store_true", help="print JSON")
    return top


def _add_changes(command: argparse.ArgumentParser, form: str, out: str, several: str) -> None:
    command.add_argument(
        "-p", dest="values", action="append", default=[], metavar=form, help="set a parameter"
    )
    command.add_argument(
        "--scenario",
        action="append",
        default=[],
        metavar="FILE",
        help=f"a file or a bundled scenario's name; {several}; -p overrides it",
    )
    command.add_argument("--out", type=Path, metavar="DIR", help=f"default: {out}")
    command.add_argument(
        "--omit-earnings",
        action="store_true",
        help="keep an earnings history out of the result; figures computed from it remain",
    )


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
