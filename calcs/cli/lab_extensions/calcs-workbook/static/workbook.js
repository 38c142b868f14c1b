// What a kernel cannot do for itself: run the building's page as it opens, leave the reader at
// the top after Run All, and follow a link to a box or a step. It is loaded as written.
(() => {
  const PAGE = "00_building.ipynb";
  const RUN_ALL = /(^|:)(restart-(and-)?)?run-all(-cells)?$/;
  const OUR_LINE = /^(from calcs\.notebook import open_book|(book = open_book|book\.\w+)\(("\w+")?\))?$/;
  const MILLISECONDS_TO_FIND = 90_000;
  const started = new WeakSet();
  let earlierKernels; // those that were running before this page was loaded
  const pause = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));
  const sourceOf = (cell) => cell.model.sharedModel.source;

  async function toTop(notebook) {
    notebook.activeCellIndex = 0;
    notebook.mode = "command";
    await notebook.scrollToItem(0, "start");
    notebook.outerNode.scrollTop = 0;
  }

  // Code of the engineer's own is run only when they ask for it.
  async function runOnce(app, panel) {
    await panel.context.ready;
    await panel.sessionContext.ready;
    const code = panel.content.widgets.filter((cell) => cell.model.type === "code");
    const isOurs = code.every((cell) => sourceOf(cell).split("\n").every((l) => OUR_LINE.test(l)));
    const { sessionContext: context } = panel;
    // A notebook that was running before a reload says itself that it must be run again.
    const isOld = earlierKernels.has(context.session?.kernel?.id);
    if (!isOurs || isOld || started.has(panel) || app.shell.currentWidget !== panel) return;
    started.add(panel);
    while (context.session?.kernel?.status !== "idle" && !panel.isDisposed) await pause(100);
    while (app.shell.currentWidget !== panel && !panel.isDisposed) await pause(300);
    await app.commands.execute("notebook:run-all-cells");
  }

  // A row that is on another page of its table leads to the table.
  function boxIn(panel, name) {
    for (const parts = name.split("-"); parts.length > 2; parts.pop()) {
      const found = panel.node.querySelector(`.calcs-${CSS.escape(parts.join("-"))}`);
      if (found && !found.closest(".calcs-hidden")) return found;
    }
    return null;
  }

  function show(box) {
    box.scrollIntoView({ block: "center", inline: "nearest" });
    const entry = box.querySelector(".calcs-invalid :is(input, select)") ?? box.querySelector("input, select");
    entry?.focus({ preventScroll: true });
  }

  async function follow(app, address) {
    const [, file, step, name] = address.split("/");
    let panel = app.shell.currentWidget;
    if (name && boxIn(panel, name)) return show(boxIn(panel, name));
    const folder = panel.context.path.replace(/[^/]*$/, "");
    panel = await app.commands.execute("docmanager:open", { path: folder + file });
    if (!panel) return;
    await panel.revealed;
    await runOnce(app, panel);
    const cells = panel.content.widgets;
    const holding = (words) => cells.find((cell) => sourceOf(cell).includes(words));
    // A step that is newer than the job's notebook is shown by its summary.
    const cell = step && (holding(`step("${step}")`) ?? holding("book.summary()"));
    if (!cell) return name || toTop(panel.content);
    await pause(100); // Run All goes to the top first
    await panel.content.scrollToCell(cell, "start");
    for (const end = Date.now() + MILLISECONDS_TO_FIND; name && Date.now() < end; await pause(200)) {
      if (app.shell.currentWidget !== panel) return;
      if (boxIn(panel, name)) return show(boxIn(panel, name));
    }
  }

  // After a reload the page's old widgets would be restored while new ones are made, and hang it.
  // All its entries are saved, so it starts afresh. JupyterLab opens nothing until this is done.
  async function stopOldPage({ sessions }) {
    await sessions.ready;
    const running = [...sessions.running()];
    earlierKernels = new Set(running.map(({ kernel }) => kernel?.id));
    const pages = running.filter(({ path }) => path.endsWith(PAGE));
    await Promise.allSettled(pages.map(({ id }) => sessions.shutdown(id)));
  }

  async function activate(app) {
    await stopOldPage(app.serviceManager);

    app.commands.commandExecuted.connect((_, { id, result }) => {
      const panel = app.shell.currentWidget;
      if (!RUN_ALL.test(id) || !panel?.content?.scrollToItem) return;
      started.add(panel);
      pause(0).then(() => toTop(panel.content));
      // JupyterLab goes to the last cell as it ends. A reader who has moved on is left in peace.
      let place = 0;
      const watch = setInterval(() => (place = panel.content.outerNode.scrollTop), 100);
      Promise.resolve(result).finally(async () => {
        clearInterval(watch);
        await toTop(panel.content);
        panel.content.outerNode.scrollTop = place;
      });
    });

    const openPage = (panel) => {
      if (!panel?.context?.path.endsWith(PAGE) || started.has(panel)) return;
      app.shell.collapseLeft();
      runOnce(app, panel);
    };
    app.restored.then(() => {
      openPage(app.shell.currentWidget);
      app.shell.currentChanged.connect((_, { newValue }) => openPage(newValue));
    });

    const onClick = (event) => {
      const address = event.target.closest?.("a")?.getAttribute("href");
      if (!address?.startsWith("#calcs/")) return;
      event.preventDefault();
      event.stopPropagation();
      follow(app, address);
    };
    document.addEventListener("click", onClick, true);
  }

  const plugin = { id: "calcs-workbook:plugin", autoStart: true, activate };
  (window._JUPYTERLAB ??= {})["calcs-workbook"] = {
    init: async () => {},
    get: async () => () => ({ __esModule: true, default: plugin }),
  };
})();
