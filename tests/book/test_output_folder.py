import errno
import json
import os
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from kpension.book import build
from kpension.book.output_folder import MANIFEST, staged
from kpension.book.plan import Plan
from kpension.errors import BuildError, InputError
from tests.command_line import contents


def write(out, **files):
    with staged(out) as folder:
        for name, text in files.items():
            (folder / "tables").mkdir(exist_ok=True)
            (folder / "tables" / f"{name}.csv").write_text(text)


@pytest.fixture(params=[None, "ENOSYS", "ENOLCK", "EOPNOTSUPP"])
def any_file_system(request, monkeypatch):
    """With `flock`, and without it in each way that a network drive says so."""

    def flock(*_):
        raise OSError(getattr(errno, request.param), "no locks here")

    if request.param:
        monkeypatch.setattr(pytest.importorskip("fcntl"), "flock", flock)
    return request.param


def test_a_new_result_replaces_the_old_and_spares_other_files(tmp_path):
    write(tmp_path, a="1", b="1")
    (tmp_path / "tables" / "mine.csv").write_text("mine")
    write(tmp_path, a="2")
    assert contents(tmp_path / "tables") == {"a.csv": b"2", "mine.csv": b"mine"}


def test_a_users_file_of_the_same_name_is_not_overwritten(tmp_path):
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables" / "a.csv").write_text("mine")
    with pytest.raises(InputError, match="is in the way"):
        write(tmp_path, a="1")
    assert contents(tmp_path) == {"tables/a.csv": b"mine"}


def test_a_result_that_the_user_edited_is_kept_aside(tmp_path):
    write(tmp_path, a="1")
    (tmp_path / "tables" / "a.csv").write_text("my notes")
    write(tmp_path, a="2")
    assert contents(tmp_path / "tables") == {"a.csv": b"2", "a.edited-1.csv": b"my notes"}


def test_a_manifest_cannot_reach_outside_its_folder(tmp_path):
    (tmp_path / "outside.txt").write_text("mine")
    (tmp_path / "out").mkdir()
    (tmp_path / "out" / MANIFEST).write_text(json.dumps({"files": {"../outside.txt": ""}}))
    write(tmp_path / "out", a="1")
    assert (tmp_path / "outside.txt").read_text() == "mine"


@pytest.mark.parametrize("moves", range(6))
def test_an_interruption_at_any_move_leaves_the_earlier_result(tmp_path, monkeypatch, moves):
    write(tmp_path, a="1", b="1")
    before, replace, done = contents(tmp_path), Path.replace, []

    def interrupted(source, target):
        done.append(source)
        if len(done) == moves + 1:
            raise KeyboardInterrupt
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", interrupted)
    with pytest.raises(KeyboardInterrupt):
        write(tmp_path, a="2", c="2")
    assert contents(tmp_path) == before


def test_a_failed_first_run_leaves_no_folder(tmp_path):
    with pytest.raises(RuntimeError), staged(tmp_path / "new" / "out"):
        raise RuntimeError
    assert list(tmp_path.iterdir()) == []


def test_a_killed_runs_work_is_cleared_and_a_running_ones_is_not(tmp_path, any_file_system):
    (killed := tmp_path / ".kpension-killed").mkdir()
    kind = "SoftFileLock" if any_file_system else "FileLock"
    code = f"import filelock, os, sys\nwith filelock.{kind}(sys.argv[1]): os._exit(0)"
    subprocess.run([sys.executable, "-c", code, killed / "kpension.lock"], check=True)
    with staged(tmp_path) as running:
        write(tmp_path, a="1")
        assert running.is_dir()
    assert not killed.exists()


def test_writers_that_finish_together_never_leave_a_mixture(tmp_path, any_file_system):
    names, together = [f"t{number}" for number in range(20)], threading.Barrier(3, timeout=60)

    def writer(out, mark):
        with staged(out, ["t0"]) as folder:
            for name in (*names, f"only-{mark}"):
                (folder / name).write_text(mark)
            together.wait()

    for trial in range(2 if any_file_system else 12):
        out = tmp_path / str(trial // 2)  # once new, and once over an earlier result
        with ThreadPoolExecutor(3) as pool:
            list(pool.map(writer, [out] * 3, "abc"))
        left = contents(out)
        listed = json.loads(left.pop(MANIFEST))["files"]
        (mark,) = set(left.values())
        assert set(left) == set(listed) == {*names, f"only-{mark.decode()}"}


def test_a_build_locks_its_cache(tmp_path, monkeypatch, any_file_system):
    def compute(*_, **__):
        with pytest.raises(TimeoutError):
            build.lock(tmp_path / "cache" / "lock").acquire(timeout=0)

    monkeypatch.setenv("KPENSION_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(build.Workspace, "compute", compute)
    monkeypatch.setattr(build, "_entrance", lambda *_: "")
    build.build(Plan(), ["en"], [], tmp_path / "site")
    assert set(contents(tmp_path / "site")) == {"index.html", "scenario.yml", MANIFEST}


def test_a_command_that_starts_during_a_replacement_waits_for_it(tmp_path, monkeypatch):
    write(tmp_path, a="1")
    replace, second = Path.replace, threading.Thread(target=lambda: write(tmp_path, a="3"))

    def slow(source, target):
        if target.name == "a.csv" and "new" in source.parts and not second.ident:
            second.start()
            second.join(0.3)
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", slow)
    write(tmp_path, a="2")
    second.join()
    assert contents(tmp_path / "tables") == {"a.csv": b"3"}


@pytest.mark.skipif(os.name != "posix", reason="reads POSIX permissions")
def test_work_is_not_done_in_an_owner_only_folder(tmp_path):
    """Windows turns mode 700 into permissions that files inherit, and keep when they are moved."""
    (usual := tmp_path / "usual").mkdir()
    with staged(tmp_path) as folder:
        assert {path.stat().st_mode for path in (folder, folder.parent)} == {usual.stat().st_mode}


@pytest.mark.parametrize("opened", ["before", "during"])
def test_a_table_open_in_excel_is_named_and_the_earlier_result_stays(tmp_path, monkeypatch, opened):
    """On Windows such a file can be read, but neither written nor moved."""
    write(tmp_path, a="1", b="1")
    before, held, worked = contents(tmp_path), tmp_path / "tables" / "b.csv", []

    def refusing(method):
        def call(path, *words, **options):
            if path == held and words[:1] != ("rb",) and (opened == "before" or worked):
                raise PermissionError(errno.EACCES, "being used by another process", str(path))
            return method(path, *words, **options)

        return call

    with monkeypatch.context() as windows:
        for name in ("open", "replace"):
            windows.setattr(Path, name, refusing(getattr(Path, name)))
        with pytest.raises(BuildError, match=r"b\.csv is open in another"), staged(tmp_path):
            worked.append(True)
    assert bool(worked) == (opened == "during")
    assert contents(tmp_path) == before


def test_earlier_files_that_cannot_be_put_back_are_not_deleted(tmp_path, monkeypatch):
    write(tmp_path, a="earlier")
    replace = Path.replace

    def only_outwards(source, target):
        if "old" not in target.parts:
            raise OSError(errno.EIO, "Input/output error")
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", only_outwards)
    with pytest.raises(OSError, match=r"Input/output error\nPart of the earlier result is now in"):
        write(tmp_path, a="2")
    assert b"earlier" in contents(tmp_path).values()
