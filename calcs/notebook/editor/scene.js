// Questions about a plan, as calcs/job/plan.py gives it, and a change made to a copy of one.
const EMPTY_PLAN = { size: [null, null], levels: [], outlines: [], walls: [], doors: [], columns: [] };
const isSame = (a, b) => a.owner === b.owner && a.name === b.name;
const isSameDoor = (a, b) => a.wall === b.wall && Math.abs((a.was ?? a.start) - b.start) < SAME / 2;
const doorsOf = (plan, wall) => plan.doors.filter((door) => door.wall === wall.name);
const groupOf = (plan, name) => plan.walls.filter((wall) => name && wall.group === name);
const doorEnds = (wall, door) => [door.start, door.start + door.width].map((at) => pointAt(wall.ends, at));

// The number of storeys under a level. A blank name, or that of the base, gives `blank`.
function storeysUnder(plan, name, blank) {
  const index = plan.levels.findIndex((level) => level.toLowerCase() === name?.toLowerCase());
  return index < 0 ? blank : index + 1;
}

const standsIn = (plan, wall, storey) =>
  storeysUnder(plan, wall.base, 0) <= storey && storey < storeysUnder(plan, wall.top, Infinity);
const opensIn = (plan, door, storey) =>
  storeysUnder(plan, door.from, 1) <= storey + 1 && storey < storeysUnder(plan, door.to, Infinity);

// That of the floor at the head of a storey.
function outlineAt(plan, storey) {
  const under = (outline) => storeysUnder(plan, outline.above, 0);
  const listed = least(plan.outlines.filter((each) => under(each) <= storey), (each) => -under(each));
  if (listed) return listed;
  return plan.size.every(Boolean) ? { above: "", points: cornersOf([[0, 0], plan.size]), plain: true } : null;
}

function freeName(plan, stem, isFree = () => true) {
  const taken = [...plan.walls, ...plan.columns].flatMap((each) => [each.name, each.group ?? ""]);
  for (let number = 1; ; number++) {
    const name = `${stem}${number}`;
    if (!taken.some((each) => each.toLowerCase() === name.toLowerCase()) && isFree(name)) return name;
  }
}

// What the job will hold once it has taken a change in. It is shown until the job answers.
function changed(plan, change) {
  const updated = (items, news = [], gone = [], same = isSame) => [
    ...items
      .filter((item) => !gone.some((each) => same(each, item)))
      .map((item) => news.find((each) => same(each, item)) ?? item),
    ...news.filter((each) => !items.some((item) => same(each, item))),
  ];
  const { remove = {}, outline } = change;
  const others = plan.outlines.filter((each) => each.above !== outline?.above);
  return {
    ...plan,
    walls: updated(plan.walls, change.walls, remove.walls),
    columns: updated(plan.columns, change.columns, remove.columns),
    doors: updated(plan.doors, change.doors, remove.doors, isSameDoor).map(({ was, ...door }) => door),
    outlines: outline?.points.length ? [...others, outline] : others,
  };
}

// A selection holds names only, as each answer from the job brings new objects.
function selectedIn(plan, selection, storey) {
  switch (selection?.kind) {
    case "wall":
      return plan.walls.find((wall) => isSame(wall, selection));
    case "column":
      return plan.columns.find((column) => isSame(column, selection));
    case "door":
      return plan.doors.find((door) => isSameDoor(selection, door));
    case "group":
      return groupOf(plan, selection.name).length ? groupOf(plan, selection.name) : undefined;
    case "outline":
      return outlineAt(plan, storey) ?? undefined;
  }
}
