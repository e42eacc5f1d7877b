"""The form of the page `calculator`, with the data and the words that its script needs."""

import json
import re
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup, escape

from kpension.analysis import calculator_data, overview, reforms
from kpension.analysis.registry import CALCULATOR
from kpension.book.results import write_json
from kpension.inputs.bundled import read_yaml
from kpension.inputs.scenario import read_scenario
from kpension.report.html import takeaway_words
from kpension.report.labels import Labels
from kpension.report.sources import page_mark
from kpension.resources import ASSETS, CHAPTERS, DATA
from kpension.text import LANGUAGES, Language

_PERSON = ("birth_year", "entry_year", "career", "claim_shift_months")
_CHAPTERS = ("overview", "retirement_income", "reforms")
_WORDS = CHAPTERS / "labels" / f"{CALCULATOR}.yml"


def write_form(target: str) -> None:
    own, fund = overview.Parameters.declared(), reforms.Parameters.declared()
    levers = (*calculator_data.FLOW_LEVERS, *calculator_data.FUND_LEVERS)
    asked = {name: own[name] for name in _PERSON} | {name: fund[name] for name in levers}
    limits = {
        name: {"unit": p.unit, "low": p.low, "high": p.high, "whole": p.kind == "integer"}
        for name, p in asked.items()
    }
    data = calculator_data.vectors() | {"limits": limits, "flow": calculator_data.FLOW_LEVERS}
    data |= {"last_paid": own["career"].years[1]}
    write_json(Path(target), {lang: {"form": _form(data, lang)} for lang in LANGUAGES})


def _plan(name: str, lang: Language) -> dict[str, Any]:
    scenario = read_scenario(DATA / "scenarios" / "reforms" / f"{name}.yml")
    p, own = reforms.Parameters.of(scenario.chapters["reforms"]), overview.Parameters.declared()
    said = reforms.wording.provisions(p.changed(return_shift=0, subsidy_to_gdp=0)).provision
    return calculator_data.plan(p) | {
        "title": scenario.title.say(lang) if scenario.title else name,
        "provisions": [text.say(lang) for text in said],
        "flags": [f"-p {k}={own[k].typed(v)}" for k, v in p.differences().items() if k in own],
    }


def _form(data: dict[str, Any], lang: Language) -> str:
    content, labels = read_yaml(_WORDS), Labels(CALCULATOR, lang)
    words = {key: labels.word(key) for key in content["terms"]}
    words |= {name: page_mark(name, lang) for name in _CHAPTERS}
    plans = {name: _plan(name, lang) for names in content["plans"].values() for name in names}
    colours = [labels.colour(key) for key in ("todays_law", "this_reform")]
    data = (
        data
        | {key: content[key] for key in ("example_age", "oldest_age", "claims")}
        | {"plans": plans}
    )
    data |= {"words": words, "colours": colours, "takeaway": takeaway_words(lang)}
    text = json.dumps(data, ensure_ascii=False, separators=(",", ":"))
    template = (ASSETS / "calculator.html").read_text(encoding="utf-8")
    templates = jinja2.Environment(autoescape=True, undefined=jinja2.StrictUndefined)
    return templates.from_string(template).render(
        say={key: _with_slots(word) for key, word in words.items()},
        groups=content["plans"],
        plans=plans,
        ages=calculator_data.PENSION_AGES,
        adjusted=data["today"]["adjustment_from"],
        data=Markup(text.replace("<", r"\u003c")),
    )


def _with_slots(words: str) -> Markup:
    """`{name:format}` becomes an element that the script fills."""
    slot = r'<span data-show="\1" data-format="\2"></span>'
    return Markup(re.sub(r"\{(\w+):(\w+)\}", slot, str(escape(words))))
