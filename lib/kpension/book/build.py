"""`kpension build`: the site and the PDF, in one or both languages."""

import json
import shutil
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from jinja2 import Environment, FileSystemLoader

from kpension.analysis.registry import FRONT_PAGE, page_names
from kpension.book import fingerprints, record
from kpension.book.jobs import Crew
from kpension.book.locks import lock
from kpension.book.output_folder import staged
from kpension.book.plan import Plan
from kpension.book.sphinx.edition import Edition
from kpension.book.workspace import Workspace, default_folder
from kpension.inputs.scenario import RECORD
from kpension.messages import message
from kpension.report.formats import Format
from kpension.report.frame import words
from kpension.report.labels import Labels
from kpension.report.settings import in_words
from kpension.report.sources import page_title
from kpension.resources import ASSETS, ROOT
from kpension.text import Language

_UNUSED = ("*.map", "*.po", "*.mo", ".buildinfo", "_sources", "fontawesome.js*")


def build(
    plan: Plan, languages: Sequence[Language], formats: Sequence[str], out: Path, address: str = ""
) -> None:
    """`address` is where the book will be published, if anywhere."""
    cache, crew = default_folder(), Crew()
    with staged(out, ["index.html", RECORD]) as site:
        cache.mkdir(parents=True, exist_ok=True)
        with lock(cache / "lock"):
            workspace = Workspace(cache, plan, crew)
            workspace.compute(languages, explorers="html" in formats)
            editions = [edition(workspace, lang, languages, formats, address) for lang in languages]
            jobs: list[Callable[[], None]] = [
                partial(_render, workspace, e, form, site) for form in formats for e in editions
            ]
            crew.run(jobs, message("command.rendering"))
            results = workspace.summaries(languages[0])
            entrance = _entrance(workspace, editions, formats)
        record.copy_inputs(plan, site)
        record.write_record(plan, site, results)
        (site / "index.html").write_text(entrance, encoding="utf-8")


def edition(
    workspace: Workspace,
    lang: Language,
    languages: Sequence[Language],
    formats: Sequence[str],
    address: str = "",
) -> Edition:
    plan = workspace.plan
    return Edition(
        lang=lang,
        folder=str(workspace.folder / lang),
        words={**words(lang), "citation": f"{words(lang)['citation']} {address}".strip()},
        address=address,
        other_languages={other: words(other)["language"] for other in languages if other != lang},
        pdf="pdf" in formats,
        scenario=plan.title.say(lang) if plan.title else "",
        changes=_changes(plan, lang),
        inputs=[str(file) for file in record.input_files(plan).values()],
    )


def _changes(plan: Plan, lang: Language) -> list[str]:
    lines = []
    for name, parameters in plan.parameters.items():
        f, declared = Format(Labels(name, lang)), parameters.declared()
        values = [
            f"{declared[key].label.say(lang)} {in_words(declared[key], value, f)}"
            for key, value in parameters.differences().items()
        ]
        lines += [f"{page_title(name, lang)}: {', '.join(values)}"] if values else []
    return lines


def _render(workspace: Workspace, edition: Edition, form: str, site: Path) -> None:
    folder = Path(edition["folder"])
    frame = [fingerprints.file_hash(ROOT / name) for name in ("_config.yml", "_toc.yml")]
    titles = [page_title(name, edition["lang"]) for name in page_names()]
    # Sphinx would keep the old frame around the pages that it does not read again.
    clear = partial(shutil.rmtree, folder / form, ignore_errors=True)
    workspace.once(f"{edition['lang']}-{form}", (edition, frame, titles), clear)
    (folder / form).mkdir(exist_ok=True)
    (folder / form / "edition.json").write_text(json.dumps(edition), encoding="utf-8")
    try:
        workspace.crew.python("kpension.book.sphinx.render", form, str(folder / form))
    except BaseException:
        clear()  # or the next build would not repeat the warning that stopped this one
        raise
    target = site / edition["lang"]
    target.mkdir(exist_ok=True)
    if form == "pdf":
        for name in ("report", "brief"):
            for copy in (edition["words"][f"{name}_file"], f"{name}.pdf"):  # old links use this
                shutil.copyfile(folder / "pdf" / f"{name}.pdf", target / copy)
    else:
        unused = shutil.ignore_patterns(*_UNUSED)
        shutil.copytree(folder / "html" / "out", target, ignore=unused, dirs_exist_ok=True)


def _entrance(workspace: Workspace, editions: Sequence[Edition], formats: Sequence[str]) -> str:
    templates = Environment(loader=FileSystemLoader(ASSETS / "templates"), autoescape=True)
    fronts = [workspace.blocks(FRONT_PAGE, each["lang"]) for each in editions]
    return templates.get_template("entrance.html").render(
        editions=editions, fronts=fronts, pages=page_names() if "html" in formats else []
    )
