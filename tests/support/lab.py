"""Drive `calcs lab` in Chromium."""

import os
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

TOKEN = "test"
QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync"]
PATIENCE = 180_000


def chromium():
    names = ("chromium", "chromium-browser", "google-chrome", "chrome", "msedge")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None and os.environ.get("CALCS_REQUIRE_BROWSER"):
        pytest.fail("Chromium is required here, and is not on PATH.")
    return path or pytest.skip("Chromium is not on PATH.")


def _free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def _wait_for(port, server):
    deadline = time.monotonic() + PATIENCE / 1000
    while server.poll() is None and time.monotonic() < deadline:
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.2)
    raise AssertionError("JupyterLab did not start.")


@contextmanager
def lab(folder, scratch, notebook=None, size=(1500, 1000)):
    """A page that shows the building's page, or the notebook named."""
    browser_path, port = chromium(), _free_port()
    homes = ("JUPYTER_CONFIG_DIR", "JUPYTER_RUNTIME_DIR", "JUPYTERLAB_WORKSPACES_DIR")
    environment = {**os.environ, **{name: str(scratch / name) for name in homes}}
    command = [sys.executable, "-m", "calcs", "lab", str(folder), "--no-browser", f"--port={port}"]
    command += ["--ip=127.0.0.1", f"--IdentityProvider.token={TOKEN}"]
    with (scratch / "lab.log").open("w") as log:
        server = subprocess.Popen(command, env=environment, stdout=log, stderr=log)
    try:
        _wait_for(port, server)
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=browser_path, args=QUIET)
            page = browser.new_page(viewport={"width": size[0], "height": size[1]})
            page.set_default_timeout(PATIENCE)
            path = f"lab/tree/{notebook}" if notebook else ""
            page.goto(f"http://127.0.0.1:{port}/{path}?token={TOKEN}")
            yield page
            browser.close()
    finally:
        server.terminate()
        server.wait(60)


def beside(page, notebook):
    """Another window on the same server."""
    other = page.context.browser.new_page(viewport=page.viewport_size)
    other.set_default_timeout(PATIENCE)
    server = page.url.split("/lab")[0]
    other.goto(f"{server}/lab/workspaces/beside/tree/{notebook}?token={TOKEN}")
    return other


def run_all(page, restart=False):
    panel = "window.jupyterapp?.shell.currentWidget"
    page.wait_for_function(f"{panel}?.sessionContext?.session?.kernel?.status === 'idle'")
    if restart:
        page.evaluate(f"{panel}.sessionContext.restartKernel()")
    page.evaluate("window.jupyterapp.commands.execute('notebook:run-all-cells').then(() => 0)")


def show_cell(page, source):
    """Scroll to the code cell that holds this text, and return it."""
    page.evaluate(
        """async (source) => {
            const notebook = window.jupyterapp.shell.currentWidget.content;
            const cell = notebook.widgets.find(c => c.model.sharedModel.source.includes(source));
            await notebook.scrollToCell(cell, "start");
        }""",
        source,
    )
    return page.locator(".jp-CodeCell:visible", has=page.locator(".cm-content", has_text=source))


def type_into(box, text):
    box.fill(text)
    box.press("Enter")
