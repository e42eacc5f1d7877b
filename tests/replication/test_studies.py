"""The rules that hold for every study's cells."""

import pytest

from kpension.replication.ledger import last_digit
from kpension.replication.studies import all_cells, chapter_scores, study_scores
from kpension.report.findings import findings, major_findings
from kpension.text import LANGUAGES


def test_a_close_figure_is_within_a_quarter_of_print_or_said_to_be_about_zero():
    for cell in all_cells():
        if cell.status == "close" and abs(cell.computed - cell.published) > 0.25001 * abs(
            cell.published
        ):
            assert "about zero" in cell.note.en
            assert abs(cell.computed) <= 2.001 * last_digit(cell.printed)


def test_every_cell_has_one_standing_and_every_study_has_tests():
    scores = study_scores()
    parts = scores[["tests", "fitted", "derived", "repeats", "zeros"]].sum(axis=1)
    assert parts.equals(scores["cells"])
    assert scores["cells"].sum() == len(all_cells())
    assert (scores["tests"] > 0).all()


def test_a_model_with_fitted_cells_counts_its_fitted_numbers():
    scores = chapter_scores()
    assert scores["fitted_numbers"].notna().all()
    assert (scores["fitted_numbers"][scores["fitted"] > 0] > 0).all()


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_major_finding_quotes_the_study_beside_the_recalculation(lang):
    """Table IV-35 of Choi and Cho (1999) has depletion in 2067."""
    (finding,) = (each for each in major_findings(lang) if each.chapter == "pension_debt")
    assert "2067" in finding.headline


DOUBT = {"ko": "전사본", "en": "transcription"}


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_slip_of_one_character_may_be_the_transcriptions(lang):
    """61.27 for 31.27 and 25 for 5 in Choi and Cho (1999); t+1 for t-1 in Shin et al. (2014)."""
    texts = [each.text for each in findings(lang)]
    for slip, doubted in {"61.27": True, "(30−25)": True, "t+1": True, "64.3%": False}.items():
        assert [DOUBT[lang] in text for text in texts if slip in text] == [doubted]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_the_doubt_follows_a_headline_and_makes_none(lang, monkeypatch):
    words = dict.fromkeys(LANGUAGES, "A slip.")
    entry = {"study": "kim2000", "kind": "misprint", "where": words, "one_character": True, **words}
    entries = [entry, entry | {"major": words}]
    monkeypatch.setattr("kpension.report.findings.read_yaml", lambda _: entries)
    monkeypatch.setattr("kpension.report.findings.replicated_chapters", lambda: ["group_equity"])
    minor, major = findings(lang)
    assert minor.headline == ""
    assert major.headline.startswith("A slip. ")
    assert DOUBT[lang] in major.headline
