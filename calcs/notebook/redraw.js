// JupyterLab redraws a whole output for one changed number, and maths is slow to draw. This keeps
// on the page whatever is the same as before. Without `window.jupyterapp` it does nothing.
(() => {
  const MATHS = /(\$[^$]+\$)/;
  const CONTAINERS = "div, table, thead, tbody, tr, th, td";
  const sourceOf = new WeakMap(); // each node on the page, as it was before MathJax saw it
  const newest = new WeakMap();

  // A user's own dollar sign stands alone in a <span>, so it is never half of a pair here.
  function separateMaths(draft) {
    const spanOf = (latex) => Object.assign(document.createElement("span"), { textContent: latex });
    for (const cell of draft.querySelectorAll("td, th")) {
      for (const text of [...cell.childNodes].filter((node) => node instanceof Text)) {
        text.replaceWith(...text.data.split(MATHS).map((part, i) => (i % 2 ? spanOf(part) : part)));
      }
    }
  }

  const isContainer = (node) => node instanceof Element && node.matches(CONTAINERS);

  function copyOf(source) {
    const node = source.cloneNode(!isContainer(source));
    if (isContainer(source)) node.append(...[...source.childNodes].map(copyOf));
    sourceOf.set(node, source);
    return node;
  }

  function bringInLine(shown, wanted) {
    const [nodes, sources] = [[...shown.childNodes], [...wanted.childNodes]];
    if (nodes.length !== sources.length) return shown.replaceChildren(...sources.map(copyOf));
    sources.forEach((source, index) => {
      const [node, before] = [nodes[index], sourceOf.get(nodes[index])];
      if (isContainer(source) && before?.cloneNode().isEqualNode(source.cloneNode())) {
        bringInLine(node, source);
      } else if (!before?.isEqualNode(source)) {
        node.replaceWith(copyOf(source));
      }
    });
  }

  const notebooks = [...(window.jupyterapp?.shell.widgets("main") ?? [])];
  const registry = notebooks.find((panel) => panel.content?.rendermime)?.content.rendermime;
  const Renderer = registry?.createRenderer("text/markdown").constructor;
  if (!Renderer || Renderer.calcsRedraws) return;
  Renderer.calcsRedraws = true;

  const renderAll = Renderer.prototype.renderModel;
  Renderer.prototype.renderModel = async function (model, ...options) {
    const turn = {};
    newest.set(this, turn);
    const isOurs = String(model.data[this.mimeType]).includes('<div class="calcs-');
    if (!isOurs || !model.trusted) return renderAll.call(this, model, ...options);
    try {
      const draft = new Renderer(this); // not on the page, so its maths stays as LaTeX
      await renderAll.call(draft, model);
      if (newest.get(this) !== turn) return;
      separateMaths(draft.node);
      bringInLine(this.node, draft.node);
      this.node.classList.add(...draft.node.classList);
      if (this.isAttached) await this.latexTypesetter?.typeset(this.node);
    } catch {
      // Whatever a later JupyterLab changes, old numbers must not stay.
      if (newest.get(this) === turn) await renderAll.call(this, model, ...options);
    }
  };
})();
