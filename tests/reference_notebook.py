"""nbval on the references, in one kernel for each worker, to import pandas and the like once.

Each page still starts with no variables and imports the library anew, so that it cannot lean on
what another page imported or cached. Its other edition follows, and reuses its projections.
"""

import nbval.kernel
from nbval.plugin import IPyNbFile

from kpension.report.blocks import MIME

CLEAR = "import gc; gc.set_threshold(50_000); get_ipython().reset()"
FORGET = """import sys
for name in [name for name in sys.modules if name.partition(".")[0] == "kpension"]:
    del sys.modules[name]
"""
nbval.kernel.pformat = type  # it would lay out every message, for a log that is off
_idle = []  # a kernel, with the page that it ran last


class Reference(IPyNbFile):
    def setup(self):
        # The references keep the text outputs, which hold every number shown.
        self.skip_compare += (MIME, "text/html", "stderr")
        self.kernel, last = _idle.pop() if _idle else (None, None)
        if self.kernel is None:
            super().setup()
        clearing = self.kernel.execute_cell_input(FORGET * (last != self.path.stem) + CLEAR)
        self.kernel.await_reply(clearing, timeout=60)
        self.kernel.await_idle(clearing, timeout=60)

    def teardown(self):
        if self.kernel and self.kernel.is_alive() and not self.timed_out:
            _idle.append((self.kernel, self.path.stem))
        else:
            super().teardown()


def stop_kernels():
    while _idle:
        _idle.pop()[0].stop()
