"""What has changed since a record was made, and which of its results have moved."""

import json
import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from kpension import __version__
from kpension.analysis import registry
from kpension.book.fingerprints import data_hash, file_hash, library_hash
from kpension.errors import InputError, warn
from kpension.inputs.scenario import Scenario
from kpension.messages import joined, message
from kpension.parameters import ParameterSet
from kpension.values import files_of

# Records of 0.2.0 hold no fund, but the hash of their data tells it.
_DATA_OF_0_2_0 = "3801938f149640857e175c7b1125a1099a1ec436cf8b2b43aa5b58b78afb889b"
_FUND_OF_0_2_0 = {"fund_size": 1458e12, "fund_year": 2025}


def tell_of_drift(given: str, scenario: Scenario, values: Mapping[str, Mapping[str, Any]]) -> None:
    """`values` are the record's own, by chapter, so that no other change passes for drift."""
    if not (record := scenario.record) or not values:
        return
    hashes = {"library": library_hash(), "data": data_hash()}
    names = {"library": message("layers.library"), "data": message("layers.data")}
    changed: list[object] = [names[k] for k, now in hashes.items() if record.get(k, now) != now]
    paths = [each for own in values.values() for each in own.values() if isinstance(each, Path)]
    used = {file for path in paths for file in files_of(path)}
    for name, then in _under(record, "inputs").items():
        if (path := scenario.folder / name) in used and file_hash(path) != then:
            changed.append(name)
    if (version := record.get("kpension", __version__)) != __version__:
        warn(message("layers.older", given=given, version=version))
    if not changed:
        return
    key = "layers.have_changed" if changed[1:] else "layers.has_changed"
    warn(message(key, what=joined(changed, message("layers.and")), given=given))
    for name, own in values.items():
        chapter = registry.chapter(name)
        try:
            parameters = chapter.parse(own)
        except InputError:  # a withheld file, which the command goes on to ask for
            continue
        _tell_of_fund(chapter, parameters, record)
        if not (then := _results(scenario, name)):
            warn(message("layers.no_summary", name=name))
            continue
        moved = _moved(then, chapter.summary(parameters))
        key = "layers.moved" if moved else "layers.none_moved"
        warn(message(key, name=name, count=len(moved), of=len(then), moved="".join(moved)))


def _tell_of_fund(chapter: registry.Chapter, p: ParameterSet, record: Mapping[str, Any]) -> None:
    then = _numbers(_under(record, "funds").get(chapter.name))
    if not then and record.get("data") == _DATA_OF_0_2_0:
        then = _FUND_OF_0_2_0
    now = chapter.fund(p)
    if then.keys() != now.keys() or not all(then.values()) or not _moved(then, now):
        return
    old, new = (message("layers.fund", **each) for each in (then, now))
    flags = " ".join(f"-p {key}={value:.0f}" for key, value in then.items())
    # Setting a fund would also move a run that starts from the review's.
    settable = then.keys() <= p.declared().keys() and getattr(p, "start_from_actual_fund", True)
    mend = message("layers.old_fund", flags=flags) if settable else ""
    warn(message("layers.new_fund", name=chapter.name, old=old, new=new, mend=mend))


def _results(scenario: Scenario, name: str) -> Mapping[str, Any]:
    """Older records leave them to the summary of their run, or of their site's page."""
    if recorded := _under(_under(scenario.record, "results"), name):
        return _numbers(recorded)
    pattern = "summary.json" if len(scenario.chapters) == 1 else f"??/results/{name}/summary.json"
    try:
        return _numbers(json.loads(min(scenario.folder.glob(pattern)).read_bytes()))
    except (OSError, ValueError):
        return {}


def _moved(then: Mapping[str, Any], now: Mapping[str, Any]) -> list[str]:
    pairs = ((name, old, now.get(name)) for name, old in then.items())
    return [
        f"\n  {name}: {_shown(old)} → {_shown(new)}"
        for name, old, new in pairs
        if _shown(old) != _shown(new)
        and (old is None or new is None or not math.isclose(old, new, rel_tol=1e-7, abs_tol=1e-9))
    ]


def _shown(value: float | None) -> str:
    return "none" if value is None else f"{value:,.0f}" if abs(value) >= 1e5 else f"{value:.6g}"


def _numbers(written: Any) -> Mapping[str, Any]:
    """Nothing, if they have been damaged: a record's notes never stop it from running."""
    try:
        return {k: None if v in (None, "null") else float(v) for k, v in written.items()}
    except (AttributeError, TypeError, ValueError):
        return {}


def _under(record: Mapping[str, Any], key: str) -> Mapping[str, Any]:
    return found if isinstance(found := record.get(key), dict) else {}
