"""The command as a user runs it."""

import csv
import os
import subprocess
import sys
from unittest import mock


def command(*words):
    return [sys.executable, "-m", "kpension", *map(str, words)]


def kpension(*words, status=0, cwd=None, **environment):
    done = subprocess.run(
        command(*words),
        cwd=cwd,
        env=os.environ | environment,
        capture_output=True,
        encoding=environment.get("PYTHONIOENCODING", "utf-8"),
        errors="replace",
    )
    assert done.returncode == status, done.stderr
    return done


def one_kernel():
    """For a sweep whose kernels are not what is tested: one keeps its imports and projections."""
    return mock.patch("kpension.book.jobs.cores", return_value=1)


def contents(folder):
    return {
        p.relative_to(folder).as_posix(): p.read_bytes() for p in folder.rglob("*") if p.is_file()
    }


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))
