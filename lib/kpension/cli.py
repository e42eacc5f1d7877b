"""The `kpension` command. Each subcommand imports what it needs, so that the rest start fast."""

import argparse
import atexit
import gc
import json
import os
import re
import signal
import sys
import threading
from collections.abc import Sequence
from pathlib import Path

from kpension.book import console
from kpension.book.arguments import languages_given, parser, with_negative_values
from kpension.errors import BuildError, InputError, refusal, shortage
from kpension.messages import joined, message, said, terminal_language
from kpension.resources import FOR_BOOK, FOR_PAGES, lacking
from kpension.text import LANGUAGES, Language

_BUILD = Path("_build")


def main(argv: Sequence[str] | None = None) -> int:
    if threading.current_thread() is threading.main_thread():
        for stop in (signal.SIGTERM, getattr(signal, "SIGHUP", signal.SIGTERM)):
            if signal.getsignal(stop) == signal.SIG_DFL:  # nohup has asked to go on
                signal.signal(stop, signal.default_int_handler)
    # The arrays are small and processes fill the cores; more threads only cost time to start.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(50_000)  # walking the imports for garbage would take half a second,
    atexit.register(gc.freeze)  # and as long again on leaving
    os.environ["MATPLOTLIBRC"] = os.devnull  # no chart uses it, and reading it can fail or warn
    words = with_negative_values(sys.argv[1:] if argv is None else argv)
    given = languages_given(words)
    both_editions = "build" in words and len(set(given)) > 1
    with console.speaking(given[-1] if given and not both_editions else None):
        return _attempt(words, given)


def _attempt(words: Sequence[str], languages: Sequence[Language]) -> int:
    try:
        arguments = parser().parse_args(words)
        arguments.lang = languages[-1] if languages else "ko"
        arguments.editions = [lang for lang in LANGUAGES if lang in (languages or LANGUAGES)]
        _COMMANDS[arguments.command](arguments)
    except BrokenPipeError:
        return 1
    except (KeyboardInterrupt, Exception) as error:
        stopped = isinstance(error, KeyboardInterrupt)
        cause = message("command.interrupted") if stopped else shortage(error)
        if not cause and not isinstance(error, InputError | BuildError | OSError):
            raise
        told = message("command.system", error=error) if isinstance(error, OSError) else error
        # The notes say what became of the result folder.
        notes = () if isinstance(error, InputError) else getattr(error, "__notes__", ())
        print("kpension:", said(cause or told), *notes, file=sys.stderr)
        return 2 if isinstance(error, InputError) else 1
    return 0


def _of_results() -> Language:
    """A program may be reading a pipe, so there results and their paths stay in English."""
    return terminal_language() if sys.stdout.isatty() else "en"


def _require(modules: tuple[str, ...], key: str, **fields: object) -> None:
    if mend := lacking(modules):
        raise BuildError(message(key, mend=mend, **fields))


def _build(arguments: argparse.Namespace) -> None:
    _require(FOR_BOOK, "command.cannot_build")
    from kpension.book.plan import plan_book

    if arguments.address and not re.fullmatch(r"https?://[^\s\"'<>]+", arguments.address):
        raise refusal("command.address")
    plan = plan_book(arguments.values, arguments.scenario)
    from kpension.book.build import build
    from kpension.book.privacy import histories

    out = arguments.out or _BUILD / "site"
    formats = sorted(set(arguments.format or ["html", "pdf"]))
    with histories(out, omit=arguments.omit_earnings) as seen:
        build(seen.in_plan(plan), arguments.editions, formats, out, arguments.address)
    print(said(message("command.book_at", path=out / "index.html"), _of_results()))


def _run(arguments: argparse.Namespace) -> None:
    _require(FOR_PAGES, "command.cannot_run", chapter=arguments.chapter)
    from kpension.book.plan import plan_chapter

    plan = plan_chapter(arguments.chapter, arguments.values, arguments.scenario)
    from kpension.book import listings, result_list
    from kpension.book.privacy import histories
    from kpension.book.run import run

    out = arguments.out or _BUILD / "run" / arguments.chapter
    with histories(out, omit=arguments.omit_earnings) as seen:
        summary = run(plan := seen.in_plan(plan), arguments.lang, out)
        case = result_list.Shown(plan.parameters[arguments.chapter], summary, plan.title)
        on_terminal = sys.stdout.isatty() and result_list.table(arguments.chapter, [case])
        print(on_terminal or listings.values(summary))
    print(
        said(message("command.chapter_at", path=out / f"{arguments.chapter}.html"), _of_results())
    )


def _sweep(arguments: argparse.Namespace) -> None:
    if not arguments.summary_only:
        _require(FOR_PAGES, "command.cannot_sweep")
    from kpension.analysis.registry import chapter_names
    from kpension.book.privacy import histories
    from kpension.book.sweep import sweep
    from kpension.book.sweep_cases import Cases, bundled_cases, grid_cases

    name, changes = arguments.chapter, (arguments.values, arguments.scenario)
    if not name and (arguments.vary or arguments.values):
        raise refusal("command.no_chapter")
    cases: Cases
    if arguments.vary:
        cases = grid_cases(name, arguments.vary, *changes, summary_only=arguments.summary_only)
    else:
        cases = bundled_cases([name] if name else chapter_names(), *changes)
    out = arguments.out or _BUILD / "sweep" / (name or "all")
    with histories(out, omit=arguments.omit_earnings, copied=not arguments.summary_only) as seen:
        tally = sweep(cases, arguments.lang, out, seen, summary_only=arguments.summary_only)
        # Someone who sets values and varies none has asked for that one case.
        own = any(changes) and not (arguments.vary or arguments.scenario[1:])
        if sys.stdout.isatty() and (table := tally.table(baseline_only=own)):
            print(said(message("command.own_case", table=table)) if own else table)
    print(said(message("command.comparison_at", path=out / "comparison.csv"), _of_results()))
    if (page := out / "comparison.html").is_file():
        print(said(message("command.plans_at", path=page), _of_results()))
    if tally.failed:
        first = message("command.cases_failed", failed=tally.failed, count=len(cases))
        reasons = (joined([each.case.name, each.error], ": ") for each in tally.first_failures)
        raise BuildError(joined([first, *reasons], "\n"))


def _params(arguments: argparse.Namespace) -> None:
    from kpension.analysis.registry import chapter_names
    from kpension.book.listings import parameter_data, parameters

    names = [arguments.chapter] if arguments.chapter else chapter_names()
    data = {name: parameter_data(name) for name in names}
    as_json = json.dumps(data.get(arguments.chapter, data), indent=1)
    print(as_json if arguments.json else parameters(names))


def _scenarios(arguments: argparse.Namespace) -> None:
    from kpension.book.listings import scenarios

    sys.stdout.writelines(scenarios(arguments.chapter))


def _replicate(arguments: argparse.Namespace) -> None:
    from kpension.book.listings import scores
    from kpension.book.replicate import replicate

    out = arguments.out or _BUILD / "replication"
    print(scores(replicate(out), _of_results()))
    print(said(message("command.ledger_at", path=out / "ledger.csv"), _of_results()))


def _inspect(arguments: argparse.Namespace) -> None:
    from kpension.book.listings import values
    from kpension.inputs.describe import describe

    lang = "en" if arguments.json else terminal_language()
    found = describe(arguments.file, arguments.year, lang)
    stated = {name: value for name, value in found.items() if value}
    print(json.dumps(found, indent=1) if arguments.json else values(stated, lang))


_ALL = (_build, _run, _sweep, _params, _scenarios, _replicate, _inspect)
_COMMANDS = {command.__name__.removeprefix("_"): command for command in _ALL}
