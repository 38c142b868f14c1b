// The sizes of the selection, which can be typed over, and the list of results beside the plan.

// Each field has a `value` in metres, and the change that another value makes.
function fieldsOf(plan, selection, item) {
  const field = (label, value, change, unit = "m") => ({ label, value, change, unit });
  const place = (at, moved, suffix = "") =>
    [0, 1].map((axis) => field("xy"[axis] + suffix, at[axis], (value) => moved(at.with(axis, value))));
  const sized = (...made) => ({ ...field(...made), positive: true });
  switch (selection.kind) {
    case "wall":
      return [
        sized("Length", lengthOf(item.ends), (length) => endMoved(plan, item, 1, pointAt(item.ends, length))),
        sized("Thickness", item.thickness, (thickness) => ({ walls: [{ ...item, thickness }] }), "mm"),
        ...item.ends.flatMap((end, i) => place(end, (to) => endMoved(plan, item, i, to), i + 1)),
      ];
    case "group": {
      const [low, high] = boxOf(item.flatMap((wall) => wall.ends));
      const size = minus(high, low);
      const thick = (thickness) => ({ walls: item.map((wall) => ({ ...wall, thickness })) });
      const isEven = item.every((wall) => wall.thickness === item[0].thickness);
      return [
        ...[0, 1].map((axis) =>
          sized(`Along ${"xy"[axis]}`, size[axis], (side) => groupResized(plan, item, size.with(axis, side))),
        ),
        sized("Thickness", isEven ? item[0].thickness : null, thick, "mm"),
        ...place(low, (to) => shifted(plan, item, minus(to, low))),
      ];
    }
    case "door": {
      const typed = (name) => (value) => ({ doors: [{ ...item, was: item.start, [name]: toMm(value) }] });
      return [
        sized("Width", item.width, typed("width")),
        sized("From the wall's start", item.start, typed("start")),
        sized("Lintel depth", item.lintel_depth, typed("lintel_depth"), "mm"),
      ];
    }
    case "column":
      return [
        ...place(item.at, (at) => ({ columns: [{ ...item, at }] })),
        ...(item.round ? [] : [0, 1]).map((axis) => {
          const sides = (side) => item.sides.map((old, i) => (i === axis ? side : (old ?? side)));
          return sized(`Side along ${"xy"[axis]}`, item.sides[axis], (side) => ({ columns: [{ ...item, sides: sides(side) }] }), "mm");
        }),
      ];
    default: {
      const index = selection.corner ?? (item.plain ? 2 : 0);
      return item.points[index] ? place(item.points[index], (to) => cornerMoved(item, index, to)) : [];
    }
  }
}

const inUnit = (value, unit) => (value == null ? "" : toMm(value * (unit === "mm" ? 1000 : 1)));
const boxHtml = ({ label, value, unit }, data) =>
  `<label>${text(label)} <input ${data} value="${inUnit(value, unit)}" aria-label="${text(label)}"> ${unit}</label>`;
const optionsHtml = (options, chosen) =>
  options.map(([value, words]) => `<option value="${text(value)}" ${value === chosen ? "selected" : ""}>${text(words)}</option>`).join("");

function inspectorHtml(plan, selection, item, fields) {
  const name = { door: `Door in ${item.wall}`, outline: "Corner" }[selection.kind] ?? selection.name;
  const walls = { wall: [item], group: item }[selection.kind];
  const names = new Set(["", ...plan.levels.slice(0, -1), walls?.[0].top ?? ""]);
  const levels = [...names].map((level) => [level, level || "the roof"]);
  const top = walls?.[0].owner === "walls" ? `<label>Up to <select data-top>${optionsHtml(levels, walls[0].top)}</select></label>` : "";
  const boxes = fields.map((field, index) => boxHtml(field, `data-field="${index}"`)).join("");
  return `<b>${text(name)}</b>${boxes}${top}<button data-do="remove" title="Delete">Remove</button>`;
}

const opens = ({ theme, step, item }) => `data-open="${text(JSON.stringify([theme, step, item]))}"`;

function checkHtml(check) {
  const width = Math.min(check.used ?? 0, 1) * 100;
  const bar = `linear-gradient(to right, ${colourOf(check)}44 ${width}%, transparent 0)`;
  return `<button class="check" ${opens(check)} style="background: ${bar}" title="${text(check.note || "Show the working")}">
    <span>${text(check.title)}${check.item ? `, ${text(check.item)}` : ""}</span><span>${check.ratio}</span>
    <b class="calcs-${check.verdict.replace(" ", "-")}">${check.verdict.toUpperCase()}</b></button>`;
}

const folded = (lines, one, several) =>
  lines.length ? `<details><summary>${lines.length} ${lines[1] ? several : one}</summary>${lines.join("")}</details>` : "";

// A member's own checks while it is selected, and otherwise those that govern the building.
function resultsHtml({ needs, results, notice }, member) {
  const figures = results.figures.map(
    (figure) => `<button class="figure" ${opens(figure)}>${figure.title} <b>${text(figure.words)}</b></button>`,
  );
  const { mass, stiffness } = results.centres;
  if (mass && stiffness) {
    const [x, y] = minus(stiffness, mass).map((offset) => Math.abs(offset).toFixed(2));
    const to = opens({ theme: "walls", step: "torsion", item: "" });
    figures.push(`<button class="figure" ${to}>Stiffness from mass <b>x ${x} m, y ${y} m</b></button>`);
  }
  const all = member ? member.checks : results.checks;
  const [unmade, checks] = [true, false].map((is) => all.filter((check) => (check.verdict === "not run") === is));
  const needing = (check) => `<p class="gap"><button class="link" ${opens(check)}>${text(check.title)}</button> ${text(check.note)} ${check.boxes ?? ""}</p>`;
  const warning = (words) => `<p class="gap">${text(words)}</p>`;
  return [
    notice ? `<p class="fault">${text(notice)}</p>` : "",
    needs.length ? "<h4>Still needed</h4>" : "",
    ...needs.map((need) => `<p class="${need.gap ? "gap" : "fault"}">${need.words}</p>`),
    ...figures,
    folded(results.warnings.map(warning), "warning", "warnings"),
    folded(unmade.map(needing), "kind of check is NOT RUN", "kinds of check are NOT RUN"),
    checks.length ? `<h4>${member ? `Checks of ${text(member.name)}` : "Governing checks"}: click for the working</h4>` : "",
    ...checks.map(checkHtml),
  ].join("");
}

const LEGEND = [
  ...[...BANDS, { colour: FAILS, words: "fails" }, { colour: UNKNOWN, words: "not calculated" }].map(
    ({ colour, words }) => `<span><i style="background: ${colour}"></i>${words}</span>`,
  ),
  '<span><i class="dashes"></i>a check not run</span>',
  '<span>centre of <b class="mass">◕</b> mass, <b class="stiffness">✕</b> stiffness</span>',
].join("");
