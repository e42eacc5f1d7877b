"""Executing pages with papermill, in kernels of the running interpreter."""

import contextlib
import logging
import os
import queue
import re
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from subprocess import Popen
from typing import IO, Any, TextIO

import papermill
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager
from jupyter_core.utils import run_sync
from nbclient.exceptions import DeadKernelError
from papermill.exceptions import PapermillExecutionError

from kpension.analysis import registry
from kpension.book.jobs import CHILD_ENVIRONMENT, Crew
from kpension.book.notebook import Notebook, blocks, code_notebook, read_notebook
from kpension.errors import BuildError, InputError
from kpension.messages import message
from kpension.text import Language, Text

_LONGEST_SOCKET_FOLDER = 80  # a socket's whole path is limited to about 100 bytes
_GO_TO = "__import__('os').chdir({!r})"
# Collecting garbage among the imports and cached projections would take longer than most pages.
_CLEAR = "import gc; gc.collect(); gc.freeze(); gc.set_threshold(50_000); get_ipython().reset()"
_LENIENT = "import kpension.errors; kpension.errors.pass_over_deprecations()"
# Of an error, papermill keeps only the name, the text and the traceback.
_WORDED = "import kpension.errors as e; e.InputError._render_traceback_ = lambda x: [x.words.ko]"


class Kernels(contextlib.ExitStack):
    """Kernels that serve one page after another, so that imports and projections are done once.

    Each page starts with no variables. A kernel in which anything failed is not used again.
    """

    def __init__(self, crew: Crew) -> None:
        super().__init__()
        self._crew = crew
        self._idle: queue.LifoQueue[_Manager] = queue.LifoQueue()
        logging.getLogger("papermill").setLevel(logging.CRITICAL)

    def execute(
        self,
        name: str,
        lang: Language,
        values: dict[str, Any],
        folder: Path,
        progress: TextIO | None = None,
    ) -> Notebook:
        """File names in `values` are relative to `folder`. Progress goes to `progress`."""
        done = self._run(read_notebook(name, lang, values), f"{name} ({lang})", folder, progress)
        if registry.is_chapter(name) and all(block["kind"] != "summary" for block in blocks(done)):
            raise BuildError(message("command.no_summary", name=name))
        return done

    def call(self, module: str, function: str, *arguments: str) -> None:
        code = f"from {module} import {function}; {function}(*{arguments!r})"
        self._run(code_notebook(code), f"{function}({arguments[0]})", Path(tempfile.gettempdir()))

    def _run(
        self, notebook: Notebook, what: str, folder: Path, progress: TextIO | None = None
    ) -> Notebook:
        # Windows cannot remove or rename a folder that a kernel still stands in.
        enter, leave = (_GO_TO.format(str(to)) for to in (folder.absolute(), tempfile.gettempdir()))
        enter = f"{_WORDED}; {_CLEAR}; {enter}"
        notebook.cells = [*code_notebook(enter).cells, *notebook.cells, *code_notebook(leave).cells]
        try:
            with self._kernel() as manager:
                notebook = papermill.execute_notebook(
                    notebook,
                    None,
                    progress_bar=False,
                    request_save_on_cell_execute=False,
                    start_timeout=300,
                    km=manager,
                    record_timing=False,
                    stderr_file=progress,
                )
        except PapermillExecutionError as error:
            raise _explained(error, what) from None
        except DeadKernelError:
            raise BuildError(message("command.kernel_died", what=what)) from None
        notebook.cells = notebook.cells[1:-1]
        return _tidied(notebook, what)

    @contextlib.contextmanager
    def _kernel(self) -> Iterator["_Manager"]:
        try:
            manager = self._idle.get_nowait()
        except queue.Empty:
            manager = self._started()
        try:
            yield manager
        except RuntimeError as error:
            if isinstance(error, DeadKernelError) or manager.process.poll() is None:
                raise
            manager.printed.seek(0)
            said = manager.printed.read()[-3000:].decode(errors="replace").strip()
            cause = said or message("command.no_cause")
            raise BuildError(message("command.no_kernel", cause=cause)) from None
        finally:
            while manager.clients:
                manager.clients.pop().stop_channels()
        self._idle.put(manager)

    def _started(self) -> "_Manager":
        scratch = Path(self.enter_context(tempfile.TemporaryDirectory(prefix="kp")))
        manager = _Manager(connection_file=str(scratch / "kernel.json"))
        if os.name == "posix" and len(bytes(scratch)) < _LONGEST_SOCKET_FOLDER:
            manager.transport, manager.ip = "ipc", str(scratch / "socket")
        manager.printed = self.enter_context((scratch / "printed").open("w+b"))
        run_sync(manager.start_kernel)(stdout=manager.printed, stderr=manager.printed)
        provisioner: Any = manager.provisioner
        manager.process = provisioner.process
        self.callback(run_sync(manager.cleanup_resources))
        self.callback(manager.process.wait)
        self.callback(manager.process.kill)
        self.enter_context(self._crew.watching(manager.process.kill))
        return manager


class _Manager(AsyncKernelManager):
    printed: IO[bytes]  # by the kernel's process, which would otherwise fill the user's terminal
    process: Popen[bytes]

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self.clients: list[Any] = []  # papermill leaves them open on a kernel that it did not start

    @property
    def kernel_spec(self) -> KernelSpec:
        launch = [sys.executable, "-P", "-m", "ipykernel_launcher", "-f", "{connection_file}"]
        launch += ["--HistoryManager.enabled=False", "--IPKernelApp.log_level=ERROR"]
        if not os.environ.get("KPENSION_STRICT"):
            launch += [f"--IPKernelApp.exec_lines={_LENIENT}"]
        return KernelSpec(argv=launch, language="python", env=CHILD_ENVIRONMENT)

    def client(self, **options: Any) -> Any:
        self.clients.append(super().client(**options))
        return self.clients[-1]


def _explained(error: PapermillExecutionError, what: str) -> BaseException:
    if error.ename == InputError.__name__:
        return InputError(Text(error.traceback[0], error.evalue))
    if error.ename.endswith("MemoryError"):
        return MemoryError()
    trace = re.sub(r"\x1b\[[\d;]*m", "", "\n".join(error.traceback))
    return BuildError(message("command.failed", what=what, output=trace[-5000:]))


def _tidied(notebook: Notebook, what: str) -> Notebook:
    """Without times and paths, so that the same run gives the same file. Warnings are errors."""
    notebook.metadata.pop("papermill", None)
    for number, cell in enumerate(notebook.cells):
        cell.id, cell.execution_count = f"cell-{number}", number + 1
        cell.metadata.pop("papermill", None)
        cell.metadata.pop("execution", None)
        for output in cell.outputs:
            if output.get("name") == "stderr" and "Warning: " in output.text:
                raise BuildError(message("command.warned", what=what, output=output.text))
        cell.outputs = [output for output in cell.outputs if output.get("name") != "stderr"]
    return notebook
