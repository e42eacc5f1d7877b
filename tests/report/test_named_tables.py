"""Exhibits reach a notebook by table name."""

import pandas as pd
import pytest

from kpension.analysis import group_equity
from kpension.errors import InputError
from kpension.report import open_page
from tests.in_process import page_blocks


@pytest.fixture
def page(monkeypatch):
    tables = {"rate": lambda p: pd.DataFrame({"rate": [p.discount_rate]})}
    monkeypatch.setattr(group_equity, "TABLES", tables, raising=False)
    return open_page("group_equity", {"lang": "en", "discount_rate": "5%"}, release="0.3")


def test_a_frame_follows_the_pages_parameters_and_any_changes(page):
    assert page.frame("rate")["rate"].item() == 0.05
    assert page.frame("rate", discount_rate="2%")["rate"].item() == 0.02


def test_another_chapters_frame_is_at_its_defaults(page):
    front = open_page("index", {"lang": "en"}, release="0.3")
    default = group_equity.Parameters().discount_rate
    assert front.frame("rate", "group_equity")["rate"].item() == default


def test_a_misspelt_table_is_named(page):
    with pytest.raises(InputError, match=r"rat.*rate"):
        page.frame("rat")


def test_the_front_pages_answers_follow_a_builds_parameters():
    from kpension.analysis import pension_debt

    changes = {"contribution_rate": "12%"}
    blocks = page_blocks("index", chapters={"pension_debt": changes})
    table = next(block["csv"] for block in blocks if block.get("name") == "then_and_now")
    rows = {line.split(",")[0]: line.split(",")[1:] for line in table.splitlines()}
    own = pension_debt.summary(pension_debt.Parameters(**changes))["depletion_year"]
    assert float(rows["depletion_year"][0]) == own != 2048
    assert rows["depletion_year"][2] == ""
    assert rows["lifetime_rate"][2] != ""
