"""A Jupyter kernel that runs cells and keeps what they show."""

import queue
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from concurrent.futures import CancelledError
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from jupyter_client.blocking.client import BlockingKernelClient
from jupyter_client.kernelspec import KernelSpecManager
from jupyter_client.manager import KernelManager

from calcs.errors import InputError
from calcs.export.notebooks import Cell
from calcs.export.outputs import COLOUR_CODES, Collector
from calcs.export.request import Request
from calcs.job.files import file_error

_SECONDS_FOR_A_CELL = 600
_SECONDS_TO_START = 120
_SECONDS_BETWEEN_LOOKS = 0.2
_LONGEST_SOCKET_FOLDER = 80
_ARGUMENTS = (
    "--log-level=CRITICAL",
    "--HistoryManager.enabled=False",
    # Collecting garbage less often saves a tenth of the time.
    "--IPKernelApp.exec_lines=__import__('gc').set_threshold(50_000)",
)


def _fault(cell: Cell, cause: str) -> InputError:
    remedy = "Correct or remove this cell, save the notebook, and export again."
    return file_error(cell.place, f"{COLOUR_CODES.sub('', cause)}\n{remedy}")


class Kernel:
    def __init__(
        self, manager: KernelManager, client: BlockingKernelClient, stop: threading.Event
    ) -> None:
        self._manager, self._client, self._stop = manager, client, stop
        self._displays: dict[str, list[dict[str, Any]]] = {}

    def _messages(self, cell: Cell) -> Iterator[tuple[str, dict[str, Any]]]:
        """What the kernel says until it has finished the cell."""
        request = self._client.execute(cell.source, allow_stdin=False)
        deadline = time.monotonic() + _SECONDS_FOR_A_CELL
        while time.monotonic() < deadline:
            if self._stop.is_set():
                raise CancelledError
            try:
                message = self._client.get_iopub_msg(timeout=_SECONDS_BETWEEN_LOOKS)
            except queue.Empty:
                if not self._manager.is_alive():
                    raise _fault(cell, "Python stopped while it ran.") from None
                continue
            if message["parent_header"].get("msg_id") == request:
                if message["content"].get("execution_state") == "idle":
                    return
                yield message["msg_type"], message["content"]
        raise _fault(cell, f"It did not finish in {_SECONDS_FOR_A_CELL // 60} minutes.")

    def run(self, cell: Cell) -> None:
        """Fill the cell's outputs and checks."""
        collector = Collector(cell, self._displays)
        for kind, content in self._messages(cell):
            if kind == "error":
                raise _fault(cell, f"{content['ename']}: {content['evalue']}")
            collector.take(kind, content)
        collector.finish()
        reply = self._client.get_shell_msg(timeout=_SECONDS_TO_START)
        while reply["msg_type"] != "execute_reply":
            reply = self._client.get_shell_msg(timeout=_SECONDS_TO_START)
        # A misused magic, for one, fails without an error among its outputs.
        if (result := reply["content"])["status"] != "ok":
            raise _fault(cell, f"{result.get('ename', 'Error')}: {result.get('evalue', '')}")

    def forget(self) -> None:
        """Drop every variable."""
        self.run(Cell("", True, "get_ipython().reset(new_session=False)", set(), {}))


@contextmanager
def started(folder: Path, request: Request, stop: threading.Event) -> Iterator[Kernel]:
    """A fresh kernel that works in `folder`. Setting `stop` ends what it is running."""
    with ExitStack() as stack:
        sockets = stack.enter_context(tempfile.TemporaryDirectory(ignore_cleanup_errors=True))
        # No installed kernel spec is read: the kernel must be this Python, which has calcs.
        manager = KernelManager(kernel_spec_manager=KernelSpecManager(kernel_dirs=[]))
        if sys.platform != "win32" and len(sockets) < _LONGEST_SOCKET_FOLDER:
            manager.transport, manager.ip = "ipc", f"{sockets}/k"
        manager.start_kernel(
            cwd=str(folder),
            env=request.environment(),
            extra_arguments=list(_ARGUMENTS),
            stdout=subprocess.DEVNULL,
        )
        stack.callback(manager.shutdown_kernel, now=True)
        client = manager.blocking_client()
        client.start_channels(stdin=False, hb=False, control=False)
        stack.callback(client.stop_channels)
        try:
            client.wait_for_ready(_SECONDS_TO_START)
        except RuntimeError as error:
            message = f"Python did not start for the notebooks ({error}). Install calcs again."
            raise file_error("", message) from None
        yield Kernel(manager, client, stop)
