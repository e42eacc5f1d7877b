import errno
import json
import os
import subprocess

import pandas as pd
import pytest

from kpension.analysis.registry import chapter_names
from kpension.book.output_folder import staged
from kpension.cli import main
from kpension.errors import BuildError
from kpension.resources import DATA
from tests.command_line import command, contents


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("run overveiw", "Did you mean 'overview'"),
        ("run ../index", "Unknown chapter"),
        ("run group_equity -p discount_rat=5%", "Did you mean 'discount_rate'"),
        ("run group_equity -p discount_rate=5", "write 5% or 0.05"),
        ("run group_equity -p discount_rate", "NAME=VALUE"),
        ("run group_equity -p entry_year=1990 -p entry_year=1991", "twice"),
        ("run group_equity --scenario absent.yml", "absent.yml"),
        ("run overview -p earnings=bad.csv", "bad.csv"),
        ("run overview --out bad.csv", "another --out"),
        ("run overview --lang fr", "invalid choice"),
        ("build -p discount_rate=5%", "CHAPTER.NAME=VALUE"),
        ("build --address example.org/report", "from https://"),
        ("build --scenario bad.yml", "bad.yml: group_equity: discount_rate"),
        ("sweep --vary law 2007", "need a chapter"),
        ("sweep overview --vary law", "no values"),
        ("sweep group_equity --vary wage_growth -1% 400%", "outside the range"),
        ("sweep overview --vary entry_year 1988..2027 --vary birth_year 1961..2000", "1,600 cases"),
        ("sweep group_equity --vary discount_rate 1%..5%", "needs a step"),
        ("sweep group_equity --vary discount_rate 5%..1%:1%", "is no range"),
        ("sweep group_equity --vary discount_rate 1%..5%:1", "is no range"),
        ("sweep group_equity --vary discount_rate 1%..5%:1e-9 --summary-only", "over 100,000"),
        ("params nothing", "Unknown chapter"),
        ("inspect bad.csv", "bad.csv"),
    ],
)
def test_bad_input_gets_one_plain_message_and_runs_nothing(
    line, message, tmp_path, monkeypatch, capsys
):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(
        "kpension.book.kernel.Kernels.execute", lambda *_: pytest.fail("a notebook was run")
    )
    (tmp_path / "bad.csv").write_text("colour,shape\nred,round\n")
    (tmp_path / "bad.yml").write_text("version: 1\nchapters: {group_equity: {discount_rate: 5}}")
    assert main(line.split()) == 2
    (said,) = capsys.readouterr().err.splitlines()
    assert message in said
    assert sorted(path.name for path in tmp_path.iterdir()) == ["bad.csv", "bad.yml"]


@pytest.mark.parametrize(
    ("fault", "message"),
    [
        (MemoryError(), "out of memory"),
        (BuildError("failed:\nTraceback\n_ArrayMemoryError: Unable to allocate"), "out of memory"),
        (BuildError("overview (ko): the kernel died, perhaps out of memory."), "out of memory"),
        (OSError(errno.ENOSPC, "장치에 남은 공간이 없음"), "the disk is full"),
        (BuildError("Traceback\nOSError: [WinError 112] ..."), "the disk is full"),
        (BuildError("TypstError: File too large (os error 27)"), "size limit"),
        (OSError(errno.EIO, "Input/output error"), "Input/output error"),
    ],
)
def test_a_full_machine_gets_one_plain_message_and_the_earlier_result_stays(
    fault, message, tmp_path, monkeypatch, capsys
):
    def run_into(_plan, _lang, folder, *_):
        (folder / "summary.json").write_text(str(len(faults)))
        if faults:
            raise faults[0]
        return {}

    monkeypatch.setattr("kpension.book.run.run_into", run_into)
    words, faults = ["run", "group_equity", "--out", str(tmp_path)], []
    assert main(words) == 0
    before = contents(tmp_path)
    faults.append(fault)
    capsys.readouterr()
    assert main(words) == 1
    (said,) = capsys.readouterr().err.splitlines()
    assert message in said
    assert said.endswith(f"{tmp_path}, and any earlier result there is kept.")
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    "line",
    [
        "run group_equity",
        "sweep group_equity --summary-only --vary discount_rate 3% 5%",
        "build --lang en",
        "replicate",
    ],
)
def test_a_write_that_fails_part_way_names_the_folder_and_keeps_its_result(line, tmp_path):
    resource, out = pytest.importorskip("resource"), tmp_path / "out"
    with staged(out) as folder:
        (folder / "summary.json").write_text("earlier")
    before = contents(out)
    done = subprocess.run(
        command(*line.split(), "--out", out),
        # Python would leave its own cached modules cut short.
        env=os.environ | {"KPENSION_CACHE": str(tmp_path), "PYTHONDONTWRITEBYTECODE": "1"},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (10_000, 10_000)),
        capture_output=True,
        text=True,
    )
    assert (done.returncode, "Traceback" in done.stderr) == (1, False)
    assert "size limit" in done.stderr
    assert f"{out}, and any earlier result there is kept." in done.stderr
    assert contents(out) == before


def test_params_lists_every_chapter_with_both_labels(capsys):
    assert main(["params", "--json"]) == 0
    listed = json.loads(capsys.readouterr().out)
    assert list(listed) == chapter_names()
    rate = listed["group_equity"]["discount_rate"]
    assert (rate["default"], rate["unit"], set(rate["label"])) == (0.06, "rate", {"ko", "en"})


def test_inspect_says_what_a_file_is(capsys):
    assert main(["inspect", str(DATA / "examples" / "life_table.csv"), "--json"]) == 0
    described = json.loads(capsys.readouterr().out)
    assert described["kind"] == "life_table"
    assert set(described["life_expectancy_60"]) == {"male", "female"}


def test_the_ledger_has_one_row_for_every_printed_cell(tmp_path):
    assert main(["replicate", "--out", str(tmp_path)]) == 0
    ledger = pd.read_csv(tmp_path / "ledger.csv", dtype=str)
    assert ",".join(ledger.columns[:8]) == "study,table,row,column,published,computed,status,note"
    assert not ledger.duplicated(["study", "table", "row", "column"]).any()
    assert ledger.loc[ledger["status"] == "differs", "note"].notna().all()
    printed = {(path.parts[-3], path.stem) for path in DATA.glob("studies/*/printed/*.csv")}
    assert set(zip(ledger["study"], ledger["table"], strict=True)) == printed
