// When a step is redrawn, keep the maths whose LaTeX is the same, and give MathJax only the rest.
// Where JupyterLab's typesetter cannot be reached this does nothing, and MathJax typesets it all.
(() => {
  const MATHS = /(\$[^$]+\$)/;
  const shownIn = new WeakMap(); // for each output, its spans of maths by their LaTeX

  // A user's own dollar sign stands alone in a <span>, so it is never half of a pair here.
  const textsWithMaths = (output) =>
    [...output.querySelectorAll('div[class^="calcs-"] :is(td, th)')]
      .flatMap((cell) => [...cell.childNodes])
      .filter((node) => node.nodeType === Node.TEXT_NODE && MATHS.test(node.data));

  async function typesetWhatChanged(output, typeset) {
    const [texts, before, now, kept] = [textsWithMaths(output), shownIn.get(output), new Map(), []];
    const spanFor = (latex) => {
      const [span, old] = [document.createElement("span"), before?.get(latex)?.pop()];
      if (old?.querySelector("mjx-container")) kept.push([span, old]);
      else span.textContent = latex;
      now.set(latex, [...(now.get(latex) ?? []), span]);
      return span;
    };
    for (const text of texts) {
      text.replaceWith(...text.data.split(MATHS).map((part, i) => (i % 2 ? spanFor(part) : part)));
    }
    if (texts.length) shownIn.set(output, now);
    try {
      await typeset(output);
    } finally {
      // Only now, as MathJax has the browser lay out all that it finds there.
      for (const [span, old] of kept) span.append(...old.childNodes);
    }
  }

  for (const panel of window.jupyterapp?.shell.widgets("main") ?? []) {
    const typesetter = panel.content?.rendermime?.latexTypesetter;
    if (!typesetter || typesetter.calcsWrapped) continue;
    const typeset = typesetter.typeset.bind(typesetter);
    typesetter.typeset = (output) => typesetWhatChanged(output, typeset);
    typesetter.calcsWrapped = true;
  }
})();
