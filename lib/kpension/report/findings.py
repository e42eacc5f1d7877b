"""The misprints and departures of `chapters/findings/`, with their evidence filled in."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import partial

import pandas as pd

from kpension.inputs.bundled import read_yaml
from kpension.replication import studies
from kpension.replication.ledger import Cell
from kpension.replication.studies import evidence, replicated_chapters
from kpension.report.formats import Format
from kpension.report.labels import Labels
from kpension.report.prose import fill
from kpension.resources import CHAPTERS
from kpension.text import LANGUAGES, Language, Text

# The first four are about the source, and the last two about this report.
KINDS = ("misprint", "departure", "convention", "scope", "own_assumption", "own_gap")


@dataclass(frozen=True)
class Finding:
    study: str
    kind: str
    chapter: str
    where: str
    text: str
    # Only an error that changes a study's result has one: a sentence that can be quoted alone.
    headline: str = ""


def findings(lang: Language) -> list[Finding]:
    found, doubt = [], Labels("replication", lang).word("one_character")
    for chapter in replicated_chapters():
        names: dict[str, object] = {
            "f": Format(Labels(chapter, lang)),
            "evidence": evidence(chapter),
        }
        for entry in read_yaml(CHAPTERS / "findings" / f"{chapter}.yml"):
            names["cell"] = partial(studies.cell, entry["study"])
            text = fill(entry[lang], names, lang)
            headline = fill(entry.get("major", {}).get(lang, ""), names, lang)
            if entry.get("one_character"):  # the studies were read in machine transcriptions
                text, headline = (part and f"{part} {doubt}" for part in (text, headline))
            where = entry["where"][lang]
            found.append(Finding(entry["study"], entry["kind"], chapter, where, text, headline))
    return sorted(found, key=lambda finding: KINDS.index(finding.kind))


def major_findings(lang: Language) -> list[Finding]:
    """The entries marked `major`, by study."""
    major = [finding for finding in findings(lang) if finding.headline]
    return sorted(major, key=lambda finding: finding.study)


def reasons(cells: Iterable[Cell]) -> pd.DataFrame:
    """The cells that differ, counted by study and reason."""
    groups: dict[tuple[str, Text | None], list[str]] = {}
    for cell in cells:
        if cell.status == "differs":
            groups.setdefault((cell.study, cell.note), []).append(cell.table)
    labels = [Labels("replication", lang) for lang in LANGUAGES]
    rows = []
    for (study, note), tables in groups.items():
        names = Text(*(", ".join(map(each.word, dict.fromkeys(tables))) for each in labels))
        rows.append((study, names, len(tables), note))
    frame = pd.DataFrame(rows, columns=["study", "table", "differs", "reason"])
    return frame.set_index(["study", "table"])
