"""A chapter's one handle on its parameters, its prose and its exhibits."""

import math
import shlex
from collections.abc import Iterable, Mapping
from functools import cached_property, partial
from numbers import Integral
from typing import Any, get_args

import pandas as pd

from kpension import __version__
from kpension.analysis import registry
from kpension.errors import InputError, refusal, unknown_name
from kpension.messages import joined
from kpension.parameters import ParameterSet
from kpension.replication.ledger import Cell, scorecard
from kpension.replication.studies import named_tables
from kpension.report import notebook_output, settings, sources
from kpension.report.blocks import Block, Grid, Place
from kpension.report.csv_text import csv_text
from kpension.report.formats import Format, escaped
from kpension.report.frame import words
from kpension.report.html import results_text
from kpension.report.labels import RELEASES, Labels
from kpension.report.numbering import Numbering, exhibit_label
from kpension.report.panels import Lines, Panel
from kpension.report.plotted import Plotted
from kpension.report.prose import edition, fill
from kpension.report.tables import lay_out, with_unit_note
from kpension.text import LANGUAGES, Language, Text

Words = str | Text | None


def open_page(name: str, namespace: Mapping[str, Any], release: str = "0.2.0") -> "Page":
    """`namespace` is the notebook's `globals()`: parameters come from it, and prose reads it.

    `release` is the one that wrote the notebook. Those of 0.2.0 do not say.
    """
    return Page(name, namespace, release)


class Page:
    """Notebooks of release 0.1.0 make one directly, and so get that release's captions."""

    def __init__(self, name: str, namespace: Mapping[str, Any], release: str = "0.1.0") -> None:
        if namespace["lang"] not in LANGUAGES:
            raise unknown_name("language", namespace["lang"], LANGUAGES)
        if (release := release or "0.2.0") not in RELEASES:
            raise refusal(
                "general.later_release",
                release=release,
                version=__version__,
                known=joined(RELEASES),
            )
        self.name = name
        self.lang: Language = namespace["lang"]
        self._namespace, self._release = namespace, release
        self._labels = Labels(name, self.lang, release)
        self._numbering = Numbering(name, self.lang)
        self._say = words(self.lang)
        self.format = Format(self._labels)
        self.parameters: Any = ParameterSet()
        if registry.is_chapter(name):
            chapter = registry.chapter(name)
            older = release != RELEASES[-1]
            given = settings.given_values(namespace, chapter.parameters.declared(), older=older)
            self.parameters = chapter.parse(given)
            self._labels.following(self.parameters)
        notebook_output.register_magic("prose", self.write)

    def write(self, line: str, cell: str) -> None:
        """The `%%prose` cell magic. Its line may name a place."""
        self._prose(self._filled(edition(cell, self.lang)), line.strip() or "body")

    def prose(self, template: str, **names: Any) -> None:
        self._prose(self._filled(template, **names), "body")

    def worded(self, term: str) -> Text:
        """A term whose words are a template, filled in both languages for a table's cell."""
        editions = (Labels(self.name, lang, self._release) for lang in LANGUAGES)
        return Text(
            *(fill(e.word(term), {**self._namespace, "f": Format(e)}, e.lang) for e in editions)
        )

    def frame(self, name: str, chapter: str | None = None, **changes: object) -> pd.DataFrame:
        """One of this chapter's `TABLES` at its parameters, or another's at that one's defaults.

        `changes` are parameters to set besides.
        """
        chapter = chapter or self.name
        own = self.parameters if chapter == self.name else registry.chapter(chapter).parameters()
        if name not in (tables := named_tables(chapter)):
            raise unknown_name("table", name, tables)
        return tables[name](own.changed(**changes) if changes else own).copy()

    def table(
        self,
        name: str,
        frame: pd.DataFrame,
        *,
        values: str | None = None,
        shown: pd.DataFrame | None = None,
        headed: pd.DataFrame | None = None,
        place: Place = "body",
        caption: Words = None,
        note: Words = None,
        source: Words = None,
    ) -> None:
        """Print `shown`, or all of `frame`; the CSV file always has all of it.

        So has the workbook, under the headings of `headed` if those of `frame` are not terms.
        A table of your own takes its `caption`, `note` and `source` here.
        """
        frame = pd.DataFrame(frame)
        block, labels = self._exhibit("table", name, place, caption, note, source)
        printed = frame if shown is None else shown
        if labels is not self._labels and not isinstance(printed.index, pd.RangeIndex):
            printed = printed.rename_axis([level or " " for level in printed.index.names])
        grid = lay_out(printed, labels, values)
        block["caption"] = with_unit_note(block["caption"], grid["unit"], self.lang)
        # `values` is the unit of what is printed, which need not be that of the other columns.
        others = (self._labels.unit(key) for key in frame.columns if key not in printed.columns)
        sheet = self._sheet(frame if headed is None else headed, None if any(others) else values)
        self._show(block | Block(grid=grid, csv=csv_text(frame), sheet=sheet))

    def figure(
        self,
        name: str,
        *panels: Panel,
        place: Place = "body",
        caption: Words = None,
        note: Words = None,
        source: Words = None,
    ) -> None:
        """A chart of your own takes its `caption`, `note` and `source` here."""
        from kpension.report import charts

        block, labels = self._exhibit("figure", name, place, caption, note, source)
        plotted = [Plotted.of(panel, labels, panels) for panel in panels]
        alt = " ".join(panel.description(labels) for panel in plotted)
        data = "".join(csv_text(panel.frame) for panel in panels)
        block["charts"] = [panel.for_a_browser() for panel in plotted]
        self._show(block | Block(alt=alt, csv=data, svg=charts.svg(plotted)))

    def download(
        self,
        name: str,
        frame: pd.DataFrame,
        *,
        values: str | None = None,
        headed: pd.DataFrame | None = None,
    ) -> None:
        """A table too long to print: a CSV file and a sheet alone."""
        block, _ = self._exhibit("table", name, "web")
        sheet = self._sheet(frame if headed is None else headed, values)
        self._show(block | Block(kind="download", csv=csv_text(frame), sheet=sheet))

    def assumptions(self, parameters: ParameterSet | None = None) -> None:
        """This chapter's, unless a page that has none gives another's."""
        own = parameters or self.parameters
        frame = settings.assumptions(self.name, own, self._release)
        is_set = [value is not None for value in own.values().values()]
        place = "body" if parameters else self._off_print
        self.table("assumptions", frame, shown=frame.loc[is_set], place=place)

    def explorer(self) -> None:
        """The explorer's chart as it opens. The site adds the controls."""
        explorer = registry.chapter(self.name).explorer
        if self._opens_on_finding:
            frame = explorer.view(explorer.opening(self.parameters))
        else:
            frame = (explorer.released_view or explorer.view)(self.parameters)
        self.figure("explorer", Lines(frame, explorer.y), place=self._off_print)

    def scorecard(self, cells: Iterable[Cell], place: Place = "body") -> None:
        self.table("scorecard", scorecard(cells, "table"), place=place)

    def rerun(self, **values: object) -> None:
        """Show the command that runs this chapter with `values`."""
        type(self.parameters).of(values)
        flags = [word for name, value in values.items() for word in ("-p", f"{name}={value}")]
        command = shlex.join(["kpension", "run", self.name, "--lang", self.lang, *flags])
        lead = "" if self._is_first_release else f"{self._say['example']}\n\n"
        self._prose(f"{lead}```text\n{command}\n```", self._off_print)

    def check(self, **worked: float | None) -> None:
        """Fail unless each value that a worked cell gives is the summary's, as the explorer opens.

        An earlier release's cell cannot know of a later correction, so it gets a notice instead.
        """
        numbers, differing = json_numbers(worked), {}
        own, at = registry.chapter(self.name), self.parameters
        at = own.explorer.opening(at) if self._opens_on_finding else at
        summary = self._summary if at == self.parameters else own.summary(at)
        for name, value in numbers.items():
            if name not in summary:
                raise unknown_name("result", name, summary)
            if not _agree(value, expected := summary[name]):
                if self._release == RELEASES[-1]:
                    raise ValueError(
                        f"The cell gives {name} = {value}; the summary has {expected}."
                    )
                differing[name] = expected
        text = "\n".join([*self._start(at), self._say["agrees"]])
        if differing:
            now = results_text(Block(kind="check", summary=differing)).replace("\n", ", ")
            text = self._say["corrected"].format(release=self._release, now=now)
        self._show(Block(kind="check", place="web", summary=numbers, text=text))

    def functions(self) -> None:
        """The signature, docstring and source of each function that a worked cell calls."""
        from kpension.report.functions import described

        for block in described():
            self._show(block)

    def scenario(self, title: Mapping[str, str], values: Mapping[str, object]) -> None:
        """Name the scenario that gave this notebook `values`, and say if they have changed."""
        try:
            if registry.is_chapter(self.name):
                same = self.parameters == self.parameters.of(values)
            else:
                same = all(self._namespace[name] == value for name, value in values.items())
        except InputError:
            same = False
        print(f"{self._say['scenario' if same else 'scenario_left']}: {title[self.lang]}")

    def summary(self) -> None:
        """Record `summary.json`."""
        start = "\n".join(self._start(self.parameters))
        self._show(Block(kind="summary", summary=self._summary, text=start))

    def _start(self, p: ParameterSet) -> list[str]:
        """The settings by which a result may differ from the chapter's finding."""
        if not self._opens_on_finding or getattr(p, "fund_size", None):
            return []
        say, opens = self._labels.in_explorer, registry.chapter(self.name).explorer.opens
        return [
            f"{say(key)}: {say(key, p.declared()[key].typed(getattr(p, key)))}" for key in opens
        ]

    @cached_property
    def _summary(self) -> dict[str, float | int | None]:
        return json_numbers(registry.chapter(self.name).summary(self.parameters))

    @property
    def _is_first_release(self) -> bool:
        return self._release == RELEASES[0]

    @property
    def _opens_on_finding(self) -> bool:
        """Before 0.3, the explorer and the worked cells were at the chapter's own parameters."""
        return self._release not in RELEASES[:2]

    @property
    def _off_print(self) -> Place:
        """Notebooks of the first release point to every exhibit by its number."""
        return "body" if self._is_first_release else "web"

    def _prose(self, text: str, place: str) -> None:
        if text.startswith("# "):
            title, _, rest = text.partition("\n")
            p = self.parameters
            told = p.notices() + (registry.chapter(self.name).idle(p) if p.differences() else [])
            text = "\n\n".join([title, *settings.remarks(p, told, self.format), rest.strip()])
        if text:
            self._show(Block(kind="prose", text=text.strip()) | _placed(place))

    def _exhibit(
        self,
        kind: Any,
        name: str,
        place: str,
        caption: Words = None,
        note: Words = None,
        source: Words = None,
    ) -> tuple[Block, Labels]:
        """An exhibit's words, and the labels for its body."""
        labels = self._labels
        if caption is None and (entry := labels.exhibit(kind, name)):
            caption, note = self._filled(entry["caption"]), self._filled(entry["note"])
            source = sources.source_line(entry["source"], self.lang)
        else:
            labels = labels.lenient()
            caption, note, source = (
                escaped(text.say(self.lang) if isinstance(text, Text) else text or "")
                for text in (caption or name, note, source)
            )
        note = note and f"{self._say['note']}: {note}"
        source = source and f"{self._say['source']}: {source}"
        block = Block(kind=kind, name=name, caption=caption) | _placed(place)
        return block | Block(note=note, source=source), labels

    def _sheet(self, frame: pd.DataFrame, values: str | None) -> Grid:
        return lay_out(frame, self._labels.lenient(), values, raw=True)

    def _filled(self, template: str, **names: Any) -> str:
        pointers = {kind: partial(self._pointer, kind) for kind in ("table", "figure")}
        if not self._is_first_release:
            pointers["chapter"] = partial(sources.chapter_link, lang=self.lang)
        return fill(template, {**self._namespace, "f": self.format, **pointers, **names}, self.lang)

    def _pointer(self, kind: str, name: str, chapter: str = "") -> str:
        label = exhibit_label(kind, chapter or self.name, name)
        if chapter:
            return sources.chapter_link(chapter, self.lang, f"#{label}")
        return f"{{numref}}`{label}`"

    def _show(self, block: Block) -> None:
        notebook_output.publish(block, self._numbering)


def json_numbers(summary: Mapping[str, Any]) -> dict[str, float | int | None]:
    numbers = {
        name: value
        if value is None
        else int(value)
        if isinstance(value, Integral)
        else float(value)
        for name, value in summary.items()
    }
    for name, value in numbers.items():
        if value is not None and not math.isfinite(value):
            raise ValueError(f"The summary's {name} is {value}; None stands for no value.")
    return numbers


def _agree(a: float | None, b: float | None) -> bool:
    return a is b if a is None or b is None else math.isclose(a, b, rel_tol=1e-8, abs_tol=1e-9)


def _placed(place: Any) -> Block:
    if place not in get_args(Place):
        raise unknown_name("place", place, get_args(Place))
    return Block(place="web", to_appendix=True) if place == "web_appendix" else Block(place=place)
