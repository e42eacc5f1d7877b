"""A kernel's process, started before the command's own imports so that the two overlap.

Importing takes each of them about as long as a chapter takes to run. This module must therefore
import nothing slow at its top.
"""

import contextlib
import gc
import json
import os
import runpy
import subprocess
import sys
import tempfile
import traceback
from collections.abc import Iterator
from importlib import import_module
from typing import IO, Any

from kpension.book.jobs import CHILD_ENVIRONMENT

_LAUNCHER = "ipykernel_launcher"
_waiting: list[tuple[Any, IO[bytes]]] = []


@contextlib.contextmanager
def for_chapter(name: str) -> Iterator[None]:
    """While inside, the first kernel is this process. Windows starts its kernels as usual."""
    if os.name != "posix":
        yield
        return
    modules = ["ipykernel.kernelapp", "kpension.report.charts", f"kpension.analysis.{name}"]
    with (
        tempfile.TemporaryFile() as printed,
        subprocess.Popen(
            [sys.executable, "-P", "-m", __name__, *modules, "scipy.optimize"],
            env=os.environ | CHILD_ENVIRONMENT | {"JPY_PARENT_PID": str(os.getpid())},
            stdin=subprocess.PIPE,
            stdout=printed,
            stderr=printed,
            encoding="utf-8",
            start_new_session=True,  # Ctrl-C is for the command, which then ends its kernels
        ) as process,
    ):
        _waiting.append((process, printed))
        try:
            yield
        finally:
            _waiting.clear()
            process.kill()


def hand_over(manager: Any) -> None:
    """Have a kernel manager start its kernel in the waiting process, if there is one."""
    if not _waiting or _waiting[-1][0].poll() is not None:
        return
    process, manager.printed = _waiting.pop()
    from jupyter_client.provisioning.local_provisioner import LocalProvisioner

    class Adopter(LocalProvisioner):
        async def launch_kernel(self, cmd: list[str], **_: Any) -> Any:
            self.process, self.pid = process, process.pid
            print(json.dumps(cmd[cmd.index(_LAUNCHER) + 1 :]), file=process.stdin, flush=True)
            return self.connection_info

    manager.provisioner = Adopter(kernel_spec=manager.kernel_spec, parent=manager)


def _become_a_kernel(modules: list[str]) -> None:
    gc.disable()  # imports make many objects and little garbage
    for module in modules:
        with contextlib.suppress(Exception):  # the command or the notebook will report it
            import_module(module)
    gc.freeze()
    gc.enable()
    if arguments := sys.stdin.readline():
        sys.argv[1:] = json.loads(arguments)
        try:
            runpy.run_module(_LAUNCHER, run_name="__main__")
        except Exception:
            traceback.print_exc(file=sys.__stderr__)
            os._exit(1)  # the threads of a half-started kernel would keep it alive


if __name__ == "__main__":
    _become_a_kernel(sys.argv[1:])
