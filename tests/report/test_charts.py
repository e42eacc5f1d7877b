"""A chart looks the same whatever the user's matplotlib settings."""

from unittest import mock

import matplotlib
import pandas as pd
import pytest

from kpension.report import Heat, Lines, charts
from kpension.report.labels import Labels
from kpension.report.plotted import Plotted
from tests.command_line import kpension

OWN = {"text.usetex": True, "axes.facecolor": "black", "savefig.bbox": "tight"}


@pytest.mark.parametrize("kind", [Lines, Heat])
def test_a_chart_neither_takes_nor_changes_the_users_settings(kind):
    frame = pd.DataFrame({"a": [1.0, 2.0], "b": [2.0, 3.0]})
    panels = [Plotted.of(kind(frame, "level"), Labels("common", "en").lenient())]
    usual = charts.svg(panels)
    with matplotlib.rc_context(OWN):
        assert charts.svg(panels) == usual
        assert matplotlib.rcParams["text.usetex"]


def test_a_lone_point_is_named_where_it_stands_and_has_no_leader():
    frame = pd.DataFrame({"path": [1.0, 2.0, 3.0], "official": [None, 1.5, None]})
    lines = Lines(frame, "level", points=["official"], marked=[("official", 1), ("path", 1)])
    panel = Plotted.of(lines, Labels("common", "en").lenient())
    assert [mark.text for mark in panel.key_values] == ["official 1.5", "2"]
    assert panel.for_a_browser()["named"] == [1]
    with mock.patch("matplotlib.axes.Axes.annotate", autospec=True) as annotate:
        charts.svg([panel])
    led = [call.args[1] for call in annotate.call_args_list if "arrowprops" in call.kwargs]
    assert led == ["path"]


def test_a_sweep_is_charted_with_a_matplotlibrc_that_matplotlib_cannot_read(tmp_path):
    (settings := tmp_path / "settings").write_bytes("# 한글\ntext.usetex: True".encode("cp949"))
    grid = ["--summary-only", "--vary", "discount_rate", "3%", "5%"]
    kpension("sweep", "group_equity", *grid, "--out", tmp_path / "o", MATPLOTLIBRC=str(settings))
    assert b"<svg" in (tmp_path / "o" / "comparison.svg").read_bytes()
