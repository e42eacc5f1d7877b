"""The command with only `requirements-core.txt`. scripts/try_installed.py tries a real one."""

import json
import os
import re
import subprocess
import sys
from importlib.metadata import packages_distributions

import openpyxl
import pandas as pd
import pytest
import xlwt
from packaging.utils import canonicalize_name

from kpension import resources
from kpension.cli import main
from kpension.resources import DATA, ROOT

CORE = (ROOT / "requirements-core.txt").read_text(encoding="utf-8")
SCRIPT = """
import doctest, json, sys
from kpension.cli import main
statuses = [main(line.split()) for line in sys.argv[2:]]
failed, tried = doctest.testfile(sys.argv[1], False, encoding="utf-8")
print(json.dumps([statuses, failed, tried > 0]))
"""
LINES = {
    "params": 0,
    "scenarios": 0,
    "inspect table.xlsx": 0,
    "inspect table.xls": 0,
    "sweep reforms --summary-only --scenario panel_1 --scenario panel_2 --out plans": 0,
    "run overview": 1,
    "sweep overview": 1,
    "build": 1,
}


def save_workbooks(folder):
    table = pd.read_csv(DATA / "examples" / "life_table.csv", comment="#")
    new, old = openpyxl.Workbook(), xlwt.Workbook()
    sheet = old.add_sheet("table")
    for number, row in enumerate([list(table), *table.to_numpy().tolist()]):
        new.active.append(row)
        for column, cell in enumerate(row):
            sheet.write(number, column, cell)
    new.save(folder / "table.xlsx")
    old.save(folder / "table.xls")


def test_the_library_and_the_light_commands_import_only_the_core(tmp_path):
    core = {*map(canonicalize_name, re.findall(r"(?m)^[\w.-]+", CORE)), "kpension"}
    providers = packages_distributions().items()
    blocked = [name for name, own in providers if core.isdisjoint(map(canonicalize_name, own))]
    blocked = sorted(set(blocked) - sys.stdlib_module_names - {"__pycache__"})
    # Worker processes read it too.
    hook = f"import sys; sys.modules.update(dict.fromkeys({blocked!r}))"
    (tmp_path / "sitecustomize.py").write_text(hook)
    save_workbooks(tmp_path)
    # The ledger takes long to work out, so `replicate` is only imported.
    script = f"import kpension.book.replicate, kpension.book.result_list{SCRIPT}"
    done = subprocess.run(
        [sys.executable, "-c", script, ROOT / "docs" / "library.md", *LINES],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": os.pathsep.join([str(tmp_path), str(ROOT / "lib")])},
        capture_output=True,
        encoding="utf-8",
    )
    assert done.returncode == 0, done.stderr
    assert json.loads(done.stdout.splitlines()[-1]) == [[*LINES.values()], 0, True], done.stderr
    assert done.stdout.count("kind: life_table") == 2
    assert "comparison.svg, was skipped" in done.stderr
    assert done.stderr.count(f"-m pip install -r {ROOT / 'requirements.txt'}") == 4
    plans = pd.read_csv(tmp_path / "plans" / "comparison.csv")
    assert plans[["case", "status"]].to_numpy().tolist() == [
        [case, "ok"] for case in ("baseline", "panel_1", "panel_2")
    ]
    assert not (tmp_path / "_build").exists()


def test_the_core_has_the_pins_of_the_whole():
    whole = (ROOT / "requirements.txt").read_text(encoding="utf-8").splitlines()
    assert {line for line in CORE.splitlines() if "==" in line} <= set(whole)


def test_the_whole_install_lacks_nothing():
    assert resources.lacking(resources.FOR_BOOK) is None


@pytest.mark.parametrize("name", resources.FOR_PAGES)
def test_any_missing_package_is_named_before_a_folder_is_made(name, tmp_path, monkeypatch, capsys):
    monkeypatch.setitem(sys.modules, name, None)
    assert main(["run", "overview", "--lang", "ko", "--out", str(tmp_path / "out")]) == 1
    said = capsys.readouterr().err
    assert f"({name} 없음)" in said
    assert "kpension sweep overview --summary-only" in said
    assert not any(tmp_path.iterdir())
