"""Have the page save its notebooks. An export sees only their files."""

import threading
import uuid
from collections.abc import Callable

import ipywidgets as widgets

from calcs.notebook.widgets.parts import run_script, styled

# It answers by typing into a hidden box, as a script has no other way to reach the kernel.
_SCRIPT = """
(async () => {
  const box = document.querySelector(".%s input"), app = window.jupyterapp;
  const say = (word) => {
    box.value = word;
    box.dispatchEvent(new Event("change", {bubbles: true}));
  };
  if (!box || !app) return box && say("absent");
  say("saving");
  const open = [...app.shell.widgets("main")].map((panel) => panel.context);
  const notebooks = new Set(open.filter((context) => context?.path.endsWith(".ipynb")));
  try {
    await Promise.all([...notebooks].map((context) => context.save()));
    say("saved");
  } catch {
    say("failed");
  }
})();
"""
# No script runs in some editors. In JupyterLab a network drive may be slow, or a dialog open.
_SECONDS_TO_ANSWER, _SECONDS_TO_SAVE = 5, 300


class NotebookSaver:
    def __init__(self) -> None:
        self._name = f"saver-{uuid.uuid4().hex}"
        self.answer, self._script = styled(widgets.Text, self._name), widgets.Output()
        self.answer.observe(lambda event: self._heard(event["new"]), "value")
        self.widget = styled(widgets.Box, "hidden", children=[self.answer, self._script])
        self._answered, self._finished = threading.Event(), threading.Event()

    def _heard(self, word: str) -> None:
        if word:
            self._answered.set()
        if word not in ("", "saving"):
            self._finished.set()

    def save(self, then: Callable[[str], None]) -> threading.Thread:
        """`then` is told "saved", "failed", or "absent" where the page cannot be asked.

        It runs in a thread, as the kernel hears no answer until the present event is over.
        """

        def wait() -> None:
            is_there = self._answered.wait(_SECONDS_TO_ANSWER)
            is_done = is_there and self._finished.wait(_SECONDS_TO_SAVE)
            self._script.outputs = ()
            then(self.answer.value if is_done else "failed" if is_there else "absent")

        self.answer.value = ""
        self._answered.clear()
        self._finished.clear()
        run_script(self._script, _SCRIPT % f"calcs-{self._name}")
        waiting = threading.Thread(target=wait, daemon=True)
        waiting.start()
        return waiting
