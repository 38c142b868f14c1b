// The editor's state, and what the pointer and the keys do to it.
const REACH = 9; // pixels within which a point snaps
const LEAST_DRAG = 4;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };
const NO_RESULTS = { members: {}, checks: [], figures: [], centres: {}, warnings: [] };
const FRAME = `
  <div class="canvas">
    <div class="toolbar">
      ${Object.entries(TOOLS).map(([name, { key }]) => `<button data-tool="${name}" title="Key: ${key}">${name}</button>`).join("")}
      <button data-do="undo" title="Ctrl+Z">Undo</button><button data-do="redo" title="Ctrl+Y">Redo</button>
      <button data-do="fit" title="Ctrl and the wheel zoom">Fit</button>
      <label title="The floor at this level, and the walls under it">Level <select data-level aria-label="Level"></select></label>
    </div>
    <div class="inspector"></div>
    <svg tabindex="0" role="application" aria-label="Plan"></svg>
    <div class="hint"></div><div class="legend">${LEGEND}</div>
  </div>
  <div class="results"></div>`;

function typeOver(box) {
  box?.focus({ preventScroll: true });
  box?.select();
}

class Editor {
  constructor(model, root) {
    Object.assign(this, { model, root, tool: "Select", storey: 0, joins: true, selection: null });
    Object.assign(this, { points: [], typed: "", drag: null, preview: null, pointer: null, isMoved: false });
    this.settings = Object.fromEntries(Object.entries(SETTINGS).map(([name, { value }]) => [name, value]));
    this.view = { centre: [15, 10], scale: 16, size: [640, 400] };
    this.sent = model.get("scene").answered;
    root.innerHTML = FRAME;
    this.svg = root.querySelector("svg");
    this.takeScene();
  }

  part = (name) => this.root.querySelector(name);
  get reach() { return REACH / this.view.scale; }
  get selected() { return selectedIn(this.plan, this.selection, this.storey); }

  // An answer to an earlier change would undo, for a moment, those made since.
  takeScene() {
    const scene = this.model.get("scene");
    if (scene.answered < this.sent) return;
    this.sent = scene.answered;
    Object.assign(this, { scene, plan: { ...EMPTY_PLAN, ...scene.plan }, results: scene.results });
    this.storey = clamp(this.storey, 0, Math.max(this.plan.levels.length - 1, 0));
    this.root.classList.remove("busy", "uncoloured");
    if (!this.isMoved && !this.drag) this.fit(false);
    this.drawAll();
  }

  takeColours() {
    const colours = this.model.get("colours");
    if (colours.answered !== this.sent || !this.root.classList.contains("busy")) return;
    this.results = colours;
    this.root.classList.remove("uncoloured");
    this.drawPlan();
  }

  send(message) {
    this.model.send({ ...message, number: ++this.sent });
    this.root.classList.add("busy", "uncoloured");
  }

  commit(change) {
    this.preview = null;
    if (change) {
      this.plan = changed(this.plan, change);
      if (this.selection?.kind === "door" && change.doors) this.selection.start = change.doors[0].start;
      this.send({ change: { ...change, joins: this.joins } });
    }
    this.drawAll();
  }

  // By itself the view follows the outline alone, so that it keeps still while walls are drawn.
  fit(everything = true) {
    const { plan, view } = this;
    const floors = [...plan.outlines.flatMap((each) => each.points), ...(outlineAt(plan, 0)?.points ?? [])];
    const drawing = this.model.get("underlay");
    const members = everything || !this.hasFitted ? [...plan.walls.flatMap((wall) => wall.ends), ...plan.columns.map(({ at }) => at)] : (this.fitted ?? []);
    const points = drawing.found?.length ? drawing.found.flat() : [...floors, ...members];
    const shown = points.length ? points : (drawing.lines?.flat() ?? []);
    const [low, high] = shown.length ? boxOf(shown) : [[0, 0], [30, 20]];
    const scales = [0, 1].map((axis) => (view.size[axis] - 76) / Math.max(high[axis] - low[axis], 4));
    Object.assign(view, { centre: times(plus(low, high), 0.5), scale: Math.max(Math.min(...scales), 0.05) });
    Object.assign(this, { isMoved: false, hasFitted: true, fitted: members });
  }

  sketch() {
    const { pointer, points } = this;
    if (!pointer) return {};
    const shape = points.length && TOOLS[this.tool].sketch([...points, pointer.at], this.drag?.hasMoved);
    const words = this.typed ? `${this.typed}▏` : (shape?.words ?? pointer.at.map(toMm).join(", "));
    return { ...pointer, lines: shape?.lines, words };
  }

  drawPlan() {
    const plan = this.preview ? changed(this.plan, this.preview) : this.plan;
    const item = selectedIn(plan, this.selection, this.storey);
    const isFaulty = (wall) =>
      this.scene.needs.some(({ key }) => key[0] === wall.owner && key[1] === "walls" && key[2] === wall.row);
    this.svg.classList.toggle("previewing", Boolean(this.model.get("underlay").found));
    this.svg.dataset.view = JSON.stringify(this.view); // for whatever drives the page
    this.svg.innerHTML = picture(this.view, {
      plan,
      storey: this.storey,
      results: this.preview ? NO_RESULTS : this.results,
      chosen: [item].flat(),
      faulty: plan.walls.filter(isFaulty),
      handles: item ? handlesOf(plan, this.selection.kind, item) : [],
      underlay: this.model.get("underlay"),
      sketch: this.sketch(),
    });
  }

  // What is being typed into is left as it is.
  put(name, html) {
    const part = this.part(name);
    const isTyping = part.contains(document.activeElement) && document.activeElement.dataset.typing;
    if (part.shown !== html && !isTyping) part.innerHTML = part.shown = html;
  }

  drawAll() {
    const { plan, selection, selected } = this;
    this.fields = selected ? fieldsOf(plan, selection, selected) : [];
    const setting = (name) => boxHtml({ ...SETTINGS[name], value: this.settings[name] }, `data-setting="${name}"`);
    const joins = `<label><input type="checkbox" data-joins ${this.joins ? "checked" : ""}> Walls that meet act together</label>`;
    const settings = [...(TOOLS[this.tool].settings ?? []), "grid"].map(setting).join("") + joins;
    this.put(".inspector", selected ? inspectorHtml(plan, selection, selected, this.fields) : settings);
    this.put("[data-level]", optionsHtml(plan.levels.map((level, index) => [index, level]), this.storey));
    const checks = this.results.members[idOf(selection)];
    this.put(".results", resultsHtml(this.scene, selected && checks && { name: selection.name, checks }));
    const unplaced = plan.unplaced ? `Walls with no place are not drawn (${plan.unplaced}). ` : "";
    this.part(".hint").textContent = unplaced + TOOLS[this.tool].hint;
    for (const button of this.root.querySelectorAll("[data-tool]")) {
      button.setAttribute("aria-pressed", button.dataset.tool === this.tool);
    }
    ["undo", "redo"].forEach((name, i) => (this.part(`[data-do=${name}]`).disabled = !this.scene.undo[i]));
    this.svg.dataset.using = this.tool;
    this.drawPlan();
  }

  pixelsOf(event) {
    const { left, top } = this.svg.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  // Alt turns snapping off. What is being moved, `apartFrom`, is not snapped to.
  snap(point, event, from, apartFrom = []) {
    if (event.altKey) return { at: point.map((at) => onGrid(at, 0.01)), kind: "grid" };
    const { plan, reach } = this;
    const isFixed = (each) => !apartFrom.some((moved) => isSame(moved, each));
    const walls = plan.walls.filter((wall) => standsIn(plan, wall, this.storey) && isFixed(wall));
    const floor = this.selection?.kind === "outline" ? [] : (outlineAt(plan, this.storey)?.points ?? []);
    const columns = plan.columns.filter(isFixed).map((column) => column.at);
    const points = [...walls.flatMap((wall) => wall.ends), ...columns, ...floor, ...this.points];
    return snapped(point, { points, lines: walls.map((wall) => wall.ends), reach, grid: this.settings.grid, from });
  }

  selectionAt({ dataset }, wholeGroup) {
    const { walls, doors, columns } = this.plan;
    const [wall, door, column] = [walls[dataset.wall], doors[dataset.door], columns[dataset.column]];
    if (dataset.group || (wholeGroup && wall?.group)) return { kind: "group", name: dataset.group ?? wall.group };
    if (wall || column) return { kind: wall ? "wall" : "column", owner: (wall ?? column).owner, name: (wall ?? column).name };
    if (door) return { kind: "door", wall: door.wall, start: door.start };
    return dataset.outline ? { kind: "outline" } : null;
  }

  // The drag of a handle, of the selection by the point of it nearest the pointer, or of the view.
  dragOf(event, start) {
    const { plan, view } = this;
    const { handle: index } = event.target.dataset;
    if (index === undefined) this.selection = this.selectionAt(event.target, event.shiftKey);
    const [item, kind] = [this.selected, this.selection?.kind];
    if (index !== undefined) {
      const handle = handlesOf(plan, kind, item)[index];
      this.selection.corner = handle.corner;
      const moving = handle.move(handle.at)?.walls;
      return (to, event) => handle.move((this.pointer = this.snap(to, event, handle.from, moving)).at);
    }
    if (!item || kind === "outline") {
      return (to) => {
        view.centre = plus(view.centre, minus(start, to));
        this.isMoved = true;
      };
    }
    const own = [item].flat().flatMap((each) => each.ends ?? (each.at ? [each.at] : []));
    const anchor = least(own, (point) => apart(point, start));
    const moving = kind === "wall" && item.group ? groupOf(plan, item.group) : [item].flat();
    return (to, event) => {
      const by = minus(to, start);
      if (!anchor) return selectionMoved(plan, kind, item, by.map((step) => onGrid(step, 0.05)));
      this.pointer = this.snap(plus(anchor, by), event, null, moving);
      if (moving.length > 1 && kind === "wall") {
        const normal = normalOf(item.ends); // it can only move square to itself
        this.pointer.at = plus(anchor, times(normal, dot(minus(this.pointer.at, anchor), normal)));
      }
      return selectionMoved(plan, kind, item, minus(this.pointer.at, anchor));
    };
  }

  addPoint(at, isLast = false) {
    const tool = TOOLS[this.tool];
    const closes = this.points.length > 2 && apart(at, this.points[0]) < SAME;
    if (!closes && !(this.points.length && apart(at, this.points.at(-1)) < SAME)) this.points.push(at);
    this.typed = "";
    if (!(closes || isLast || this.points.length === tool.points)) return this.drawPlan();
    this.commit(this.points.length >= Math.min(tool.points, 2) && tool.make(this.points.splice(0), this));
  }

  onPointerDown(event) {
    if (event.button > 0) return;
    this.svg.focus({ preventScroll: true });
    this.svg.setPointerCapture(event.pointerId);
    const pixels = this.pixelsOf(event);
    const start = toPlan(this.view, pixels);
    this.drag = { pixels, isFirst: !this.points.length };
    if (this.tool !== "Select") return this.addPoint((this.pointer = this.snap(start, event, this.points.at(-1))).at);
    this.drag.move = this.dragOf(event, start);
    this.drawAll();
  }

  onPointerMove(event) {
    const { drag } = this;
    const pixels = this.pixelsOf(event);
    const point = toPlan(this.view, pixels);
    if (drag && apart(pixels, drag.pixels) > LEAST_DRAG) drag.hasMoved = drag.isFirst;
    if (this.tool !== "Select") this.pointer = this.snap(point, event, this.points.at(-1));
    else if (drag?.hasMoved) this.preview = drag.move(point, event) ?? this.preview;
    else return;
    this.drawPlan();
  }

  onPointerUp() {
    const { drag, preview, pointer } = this;
    this.drag = null;
    if (this.tool !== "Select") return drag?.hasMoved && this.points.length && this.addPoint(pointer.at, true);
    this.pointer = null;
    if (drag) this.commit(preview);
  }

  // Without Ctrl the wheel scrolls the page, as a reader expects.
  onWheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const { view } = this;
    const before = toPlan(view, this.pixelsOf(event));
    view.scale = clamp(view.scale * Math.exp(-clamp(event.deltaY, -60, 60) / 250), 0.05, 600);
    view.centre = plus(view.centre, minus(before, toPlan(view, this.pixelsOf(event))));
    this.isMoved = true;
    this.drawPlan();
  }

  use(tool) {
    Object.assign(this, { tool, points: [], typed: "", pointer: null, preview: null, drag: null, selection: null });
    this.drawAll();
    this.svg.focus({ preventScroll: true });
  }

  act(name) {
    if (name === "fit") return this.fit(), this.drawPlan();
    if (name !== "remove") return this.send({ undo: name === "redo" ? "again" : "back" });
    const change = this.selected && selectionRemoved(this.selection, this.selected);
    this.selection = null;
    this.commit(change);
    this.svg.focus({ preventScroll: true });
  }

  onKeyWhileDrawing(key) {
    const [from, towards] = [this.points.at(-1), (this.pointer ?? {}).at ?? this.points.at(-1)];
    if (key === "Enter" && !this.typed) return this.tool === "Outline" && this.addPoint(this.points[0], true);
    const to = key === "Enter" && TOOLS[this.tool].typed(this.typed, from, towards);
    if (to) return this.addPoint(rounded(to));
    if (key.length === 1 || key === "Backspace") this.typed = key.length === 1 ? this.typed + key : this.typed.slice(0, -1);
    this.drawPlan();
  }

  onKey(event) {
    const { key } = event;
    const tool = Object.keys(TOOLS).find((name) => TOOLS[name].key === key);
    if (event.ctrlKey || event.metaKey) {
      if (!/^[zy]$/i.test(key)) return;
      this.act(key.toLowerCase() === "y" || event.shiftKey ? "redo" : "undo");
    } else if (key === "Escape") this.use(this.points.length ? this.tool : "Select");
    else if (this.points.length) this.onKeyWhileDrawing(key);
    else if (tool) this.use(tool);
    else if (!this.selected) return;
    else if (key === "Delete" || key === "Backspace") this.act("remove");
    else if (ARROWS[key]) {
      this.commit(selectionMoved(this.plan, this.selection.kind, this.selected, times(ARROWS[key], this.settings.grid)));
    } else {
      // A digit goes on into the first box, in place of what it holds.
      if (/^[\d.]$/.test(key)) typeOver(this.part("[data-field]"));
      return event.stopPropagation();
    }
    event.preventDefault();
    event.stopPropagation();
  }

  onChange({ target }) {
    const { field, setting, level, top, joins } = target.dataset;
    if (level !== undefined) this.storey = Number(target.value);
    if (joins !== undefined) this.joins = target.checked;
    if (top !== undefined) return this.commit({ walls: [this.selected].flat().map((wall) => ({ ...wall, top: target.value })) });
    const box = this.fields[field] ?? (setting && { ...SETTINGS[setting], positive: true });
    if (!box) return this.drawAll();
    const value = typedLength(target.value, box.unit);
    const isBad = Number.isNaN(value) || (box.positive && value < 0.001) || Math.abs(value) > 2000;
    target.setCustomValidity(isBad ? `Give a size in ${box.unit}, such as ${inUnit(box.value || 0.25, box.unit)}.` : "");
    const change = isBad ? undefined : box.change?.(value);
    if (change === null) target.setCustomValidity("That would leave a door off its wall. Move the door first.");
    if (!target.reportValidity()) return;
    delete target.dataset.typing;
    if (setting) this.settings[setting] = value;
    // Tab has not yet reached the next box, which must have the focus again once it is redrawn.
    setTimeout(() => {
      const next = [...this.root.querySelectorAll(".inspector input")].indexOf(document.activeElement);
      const staysInBoxes = next >= 0 && document.activeElement !== target;
      this.commit(change);
      if (staysInBoxes) typeOver(this.root.querySelectorAll(".inspector input")[next]);
      else if (document.activeElement === document.body) this.svg.focus({ preventScroll: true });
    });
  }

  onClick({ target }) {
    const { tool, do: action, open } = target.closest("button")?.dataset ?? {};
    if (tool) this.use(tool);
    if (action) this.act(action);
    if (open) this.model.send({ open: JSON.parse(open) });
  }

  onDoubleClick() {
    const { selection, results } = this;
    const worst = worstOf(results.members[idOf(selection)]);
    if (worst) this.model.send({ open: [worst.theme, worst.step, worst.item] });
  }
}

function render({ model, el }) {
  const root = Object.assign(document.createElement("div"), { className: "calcs-editor" });
  root.dataset.lmSuppressShortcuts = "true"; // or JupyterLab would take d, d to delete the cell
  el.append(root);
  const editor = new Editor(model, root);
  const on = (node, type, method) => node.addEventListener(type, (event) => editor[method](event), { passive: false });
  const { svg } = editor;
  on(svg, "pointerdown", "onPointerDown");
  on(svg, "pointermove", "onPointerMove");
  on(svg, "pointerup", "onPointerUp");
  on(svg, "dblclick", "onDoubleClick");
  on(svg, "wheel", "onWheel");
  on(svg, "keydown", "onKey");
  on(root, "change", "onChange");
  on(root, "click", "onClick");
  root.addEventListener("input", ({ target }) => target.matches("[data-field], [data-setting]") && (target.dataset.typing = "1"));
  // Leaving a box is what enters its value.
  root.addEventListener("keydown", ({ key, target }) => key === "Enter" && target.dataset.typing && svg.focus({ preventScroll: true }));
  // JupyterLab would move the focus to the cell.
  root.addEventListener("mousedown", (event) => event.stopPropagation());
  svg.addEventListener("pointerleave", () => editor.drag || ((editor.pointer = null), editor.drawPlan()));
  model.on("change:scene", () => editor.takeScene());
  model.on("change:colours", () => editor.takeColours());
  model.on("change:underlay", () => (editor.fit(), editor.drawPlan()));
  const sizes = new ResizeObserver(() => {
    if (!svg.clientWidth) return;
    editor.view.size = [svg.clientWidth, svg.clientHeight];
    if (!editor.isMoved) editor.fit();
    editor.drawPlan();
  });
  sizes.observe(svg);
  return () => sizes.disconnect();
}

export default { render };
