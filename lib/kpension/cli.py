"""The `kpension` command. Each subcommand imports what it needs, so that the rest start fast."""

import argparse
import io
import json
import os
import re
import signal
import sys
import threading
from collections.abc import Mapping, Sequence
from pathlib import Path

from kpension.book.arguments import parser, with_negative_values
from kpension.errors import BuildError, InputError, shortage
from kpension.text import LANGUAGES

_BUILD = Path("_build")


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    if threading.current_thread() is threading.main_thread():
        for stop in (signal.SIGTERM, getattr(signal, "SIGHUP", signal.SIGTERM)):
            if signal.getsignal(stop) == signal.SIG_DFL:  # nohup has asked to go on
                signal.signal(stop, signal.default_int_handler)
    # The arrays are small and processes fill the cores; more threads only cost time to start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ["MATPLOTLIBRC"] = os.devnull  # no chart uses it, and reading it can fail or warn
    try:
        words = sys.argv[1:] if argv is None else argv
        arguments = parser().parse_args(with_negative_values(words))
        _COMMANDS[arguments.command](arguments)
    except InputError as error:
        return _fail(error, 2)
    except BrokenPipeError:
        return 1
    except (KeyboardInterrupt, Exception) as error:
        cause = "interrupted." if isinstance(error, KeyboardInterrupt) else shortage(error)
        if not cause and not isinstance(error, BuildError | OSError):
            raise
        told = cause or (f"{error}." if isinstance(error, OSError) else str(error))
        # The notes say what became of the result folder.
        return _fail(" ".join([told, *getattr(error, "__notes__", ())]), 1)
    return 0


def _fail(message: object, status: int) -> int:
    print(f"kpension: {message}", file=sys.stderr)
    return status


def _build(arguments: argparse.Namespace) -> None:
    from kpension.book.plan import plan_book

    if arguments.address and not re.fullmatch(r"https?://[^\s\"'<>]+", arguments.address):
        raise InputError("--address is no web address. Write it in full, from https://.")
    plan = plan_book(arguments.values, arguments.scenario)
    from kpension.book.build import build
    from kpension.book.privacy import histories

    out = arguments.out or _BUILD / "site"
    languages = [lang for lang in LANGUAGES if lang in (arguments.lang or LANGUAGES)]
    formats = sorted(set(arguments.format or ["html", "pdf"]))
    with histories(out, omit=arguments.omit_earnings) as seen:
        build(seen.in_plan(plan), languages, formats, out, arguments.address)
    print(f"The book is at {out / 'index.html'}")


def _run(arguments: argparse.Namespace) -> None:
    from kpension.book.plan import plan_chapter

    plan = plan_chapter(arguments.chapter, arguments.values, arguments.scenario)
    from kpension.book.privacy import histories
    from kpension.book.run import run

    out = arguments.out or _BUILD / "run" / arguments.chapter
    with histories(out, omit=arguments.omit_earnings) as seen:
        _print_values(run(seen.in_plan(plan), arguments.lang, out))
    print(f"The chapter is at {out / f'{arguments.chapter}.html'}")


def _sweep(arguments: argparse.Namespace) -> None:
    from kpension.analysis.registry import chapter_names
    from kpension.book.privacy import histories
    from kpension.book.sweep import sweep
    from kpension.book.sweep_cases import Cases, bundled_cases, grid_cases

    name, changes = arguments.chapter, (arguments.values, arguments.scenario)
    if not name and (arguments.vary or arguments.values):
        raise InputError("--vary and -p need a chapter. Write kpension sweep CHAPTER --vary ...")
    cases: Cases
    if arguments.vary:
        cases = grid_cases(name, arguments.vary, *changes, summary_only=arguments.summary_only)
    else:
        cases = bundled_cases([name] if name else chapter_names(), *changes)
    out = arguments.out or _BUILD / "sweep" / (name or "all")
    with histories(out, omit=arguments.omit_earnings, copied=not arguments.summary_only) as seen:
        tally = sweep(cases, arguments.lang, out, seen, summary_only=arguments.summary_only)
    print(f"The comparison is at {out / 'comparison.csv'}")
    if (page := out / "comparison.html").is_file():
        print(f"The plans are side by side in {page}")
    if tally.failed:
        reasons = "".join(f"\n{each.case.name}: {each.error}" for each in tally.first_failures)
        raise BuildError(
            f"{tally.failed:,} of {len(cases):,} cases failed; the rest are kept.{reasons}"
        )


def _params(arguments: argparse.Namespace) -> None:
    from kpension.analysis.registry import chapter_names
    from kpension.book.parameter_list import as_data, as_text

    name = arguments.chapter
    if not arguments.json:
        print(as_text([name] if name else chapter_names()))
    else:
        data = as_data(name) if name else {each: as_data(each) for each in chapter_names()}
        print(json.dumps(data, indent=1))


def _scenarios(arguments: argparse.Namespace) -> None:
    from kpension.analysis.registry import chapter
    from kpension.inputs.scenario import bundled_scenarios, read_scenario

    wanted = arguments.chapter and chapter(arguments.chapter).name
    for name, path in bundled_scenarios().items():
        scenario = read_scenario(path)
        if (title := scenario.title) and (not wanted or wanted in scenario.chapters):
            print(f"{name}  [{path.parent.name}]\n    {title.en} / {title.ko}")


def _replicate(arguments: argparse.Namespace) -> None:
    from kpension.book.replicate import replicate

    out = arguments.out or _BUILD / "replication"
    print(replicate(out).to_string())
    print(f"The ledger is at {out / 'ledger.csv'}")


def _inspect(arguments: argparse.Namespace) -> None:
    from kpension.inputs.describe import describe

    description = describe(arguments.file, arguments.year)
    if arguments.json:
        print(json.dumps(description, indent=1))
    else:
        _print_values({name: value for name, value in description.items() if value})


def _print_values(values: Mapping[str, object]) -> None:
    for name, value in values.items():
        if name in ("warnings", "ignored") and isinstance(value, list):
            print(f"{name}:", *value, sep="\n  ")
        else:
            print(f"{name}: {_readable(value)}")


def _readable(value: object) -> str:
    match value:
        case dict():
            return ", ".join(f"{key} {_readable(item)}" for key, item in value.items())
        case [int(first), _, *_, int(last)] if value == list(range(first, last + 1)):
            return f"{first} to {last}"
        case list():
            return ", ".join(map(_readable, value))
        case float() | int() if abs(value) >= 10_000:
            return f"{value:,.0f}"
        case float():
            return f"{value:.4g}"
    return "none" if value is None else str(value)


_COMMANDS = {
    "build": _build,
    "run": _run,
    "sweep": _sweep,
    "params": _params,
    "scenarios": _scenarios,
    "replicate": _replicate,
    "inspect": _inspect,
}
