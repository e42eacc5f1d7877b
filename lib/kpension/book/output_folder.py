"""Replacing a result folder whole or not at all, and never at the cost of a user's file."""

import contextlib
import json
import os
import secrets
import shutil
from collections.abc import Iterable, Iterator
from itertools import count
from pathlib import Path

from filelock import SoftFileLock

from kpension.book.fingerprints import file_hash
from kpension.book.locks import lock
from kpension.errors import BuildError, refusal, shortage, warn
from kpension.messages import message, said

MANIFEST = ".kpension-files.json"
_TURN = ".kpension-turn.lock"
_LOCK = "kpension.lock"


@contextlib.contextmanager
def staged(out: Path, expected: Iterable[str] = ()) -> Iterator[Path]:
    """Gives an empty folder, whose files replace kpension's earlier ones in `out` on success.

    `expected` are names that will be written, so that a clash is refused before the work.
    Commands with one `out` work side by side and take turns to replace it; the last one stays.
    """
    created = [folder for folder in (out, *out.parents) if not folder.exists()]
    # Inside `out`, so that every move is a rename on one file system. Not by mkdtemp: on Windows,
    # files would carry its owner-only permissions with them.
    work = (out / f".kpension-{secrets.token_hex(4)}").absolute()
    running = contextlib.ExitStack()
    try:
        with _writable(out), _turn(out):
            ours = _written_before(out)
            _refuse_clashes(out, expected, ours)
            _refuse_held(out / name for name in ours)
            _clear_abandoned(out)
            (work / "new").mkdir(parents=True)
            running.enter_context(lock(work / _LOCK))
        yield work / "new"
        with _turn(out):
            _swap(work / "new", out, work / "old")
    except (KeyboardInterrupt, Exception) as error:
        key = "folder.moved" if _holds_a_result(work) else "folder.untouched"
        error.add_note(said(message(key, old=work / "old", out=out)))
        raise
    finally:
        running.close()
        if not _holds_a_result(work):
            shutil.rmtree(work, ignore_errors=True)
        _remove_if_empty(created)


@contextlib.contextmanager
def _writable(out: Path) -> Iterator[None]:
    try:
        out.mkdir(parents=True, exist_ok=True)
        yield
    except OSError as error:
        if shortage(error):
            raise
        raise refusal("folder.unwritable", out=out, cause=error.strerror) from None


@contextlib.contextmanager
def _turn(out: Path) -> Iterator[None]:
    """Sole use of `out`. A waiter that wins a removed lock file tries again by itself."""
    with lock(out / _TURN) as held:
        try:
            yield
        finally:
            if not isinstance(held, SoftFileLock):  # which removes its own
                with contextlib.suppress(OSError):  # Windows keeps a file that is open
                    (out / _TURN).unlink()


def _holds_a_result(work: Path) -> bool:
    """Whether a replacement was cut short, with earlier files that could not be put back."""
    return any(path.is_file() for path in (work / "old").rglob("*"))


def _clear_abandoned(out: Path) -> None:
    """Remove the work of killed runs, unless it holds part of an earlier result."""
    for work in (file.parent for file in out.glob(f".kpension-*/{_LOCK}")):
        if not _holds_a_result(work):
            with contextlib.suppress(OSError):  # a running command holds its lock
                with lock(work / _LOCK).acquire(timeout=0):
                    pass
                shutil.rmtree(work)


def _written_before(out: Path) -> dict[str, str]:
    try:
        listed = dict(json.loads((out / MANIFEST).read_text(encoding="utf-8"))["files"])
    except (OSError, ValueError, KeyError, TypeError):
        return {}
    root = out.resolve()
    return {
        name: digest
        for name, digest in listed.items()
        if (out / name).is_file() and (out / name).resolve().is_relative_to(root)
    }


def _refuse_clashes(out: Path, names: Iterable[str], ours: dict[str, str]) -> None:
    for name in names:
        path = out / name
        foreign = name not in ours and (path.exists() or path.is_symlink())
        blocked = [folder for folder in path.parents if folder.is_file()]
        if foreign or blocked:
            raise refusal("folder.in_the_way", path=blocked[0] if blocked else path)


def _refuse_held(paths: Iterable[Path]) -> None:
    """Windows lets no one move a file that Excel has open. Better to learn that before the work."""
    for path in paths:
        try:
            if os.access(path, os.W_OK):
                path.open("r+b").close()
        except PermissionError:
            raise BuildError(message("folder.held", path=path)) from None


def _swap(new: Path, out: Path, old: Path) -> None:
    files = {p.relative_to(new).as_posix(): file_hash(p) for p in new.rglob("*") if p.is_file()}
    ours = _written_before(out)
    _refuse_clashes(out, files, ours)
    manifest = {"version": 1, "files": dict(sorted(files.items()))}
    (new / MANIFEST).write_text(json.dumps(manifest, indent=1), encoding="utf-8")
    try:
        edited = {
            name: _spare_name(out / name)
            for name, digest in ours.items()
            if file_hash(out / name) not in (digest, files.get(name))
        }
        # In this order, whatever a killed command leaves is of one result, and in its list.
        moves = [(out / name, edited.get(name, old / name)) for name in ours]
        moves += [(out / MANIFEST, old / MANIFEST)] if (out / MANIFEST).exists() else []
        _move_all(moves + [(new / name, out / name) for name in (MANIFEST, *files)])
    except PermissionError as error:
        raise BuildError(message("folder.held", path=error.filename)) from None
    shutil.rmtree(old, ignore_errors=True)
    for name, kept in edited.items():
        warn(message("folder.edited", path=out / name, kept=kept.name))
    emptied = {out / folder for name in ours for folder in Path(name).parents[:-1]}
    _remove_if_empty(sorted(emptied, reverse=True))


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    begun: list[tuple[Path, Path]] = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            begun.append((source, target))
            source.replace(target)
    except BaseException:
        for source, target in reversed(begun):
            if target.exists() and not source.exists():
                target.replace(source)
        raise


def _spare_name(path: Path) -> Path:
    names = (path.with_stem(f"{path.stem}.edited-{number}") for number in count(1))
    return next(name for name in names if not name.exists())


def _remove_if_empty(folders: Iterable[Path]) -> None:
    for folder in folders:
        with contextlib.suppress(OSError):
            folder.rmdir()
