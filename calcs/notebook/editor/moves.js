// Each function gives the change that a move makes to a plan: what calcs/job/drafting.py takes.

// Walls with new ends. A door stays where it is on plan when its wall is stretched from the start.
// A move that would leave a door off its wall is not made.
function withEnds(plan, moves) {
  const walls = moves.map(([wall, ends]) => ({ ...wall, ends: ends.map(rounded) }));
  const doors = moves.flatMap(([wall, ends]) => {
    const isStretched = apart(wall.ends[1], ends[1]) < SAME && apart(wall.ends[0], ends[0]) >= SAME;
    const longer = lengthOf(ends) - lengthOf(wall.ends);
    const slid = (door) => ({ ...door, was: door.start, start: toMm(door.start + longer) });
    return isStretched ? doorsOf(plan, wall).map(slid) : [];
  });
  const fits = ({ walls }, door) =>
    walls.every((wall) => wall.name !== door.wall || (door.start >= 0.1 && door.start + door.width <= lengthOf(wall.ends) - 0.099));
  const after = changed(plan, { walls, doors });
  return after.doors.some((door, i) => !fits(after, door) && fits(plan, plan.doors[i])) ? null : { walls, doors };
}

const shifted = (plan, walls, by) =>
  withEnds(plan, walls.map((wall) => [wall, wall.ends.map((end) => plus(end, by))]));

// In a group a wall moves square to itself, and the walls that end on it stretch to follow.
function wallMoved(plan, wall, by) {
  const fellows = groupOf(plan, wall.group).filter((each) => each !== wall);
  if (!fellows.length) return shifted(plan, [wall], by);
  const step = times(normalOf(wall.ends), dot(by, normalOf(wall.ends)));
  const line = wall.ends.map((end) => plus(end, step));
  const hostOf = (end) => fellows.find((each) => isOn(each.ends, end) && crossing(each.ends, line));
  const own = wall.ends.map((end, i) => (hostOf(end) ? crossing(hostOf(end).ends, line) : line[i]));
  const followers = fellows
    .filter((each) => each.ends.some((end) => isOn(wall.ends, end)) && crossing(each.ends, line))
    .map((each) => [each, each.ends.map((end) => (isOn(wall.ends, end) ? crossing(each.ends, line) : end))]);
  return withEnds(plan, [[wall, own], ...followers]);
}

// A corner of a group moves as one.
function endMoved(plan, wall, index, to) {
  const isThere = (end) => apart(end, wall.ends[index]) <= SAME;
  const walls = wall.group ? groupOf(plan, wall.group).filter((each) => each.ends.some(isThere)) : [wall];
  return withEnds(plan, walls.map((each) => [each, each.ends.map((end) => (isThere(end) ? to : end))]));
}

// The far sides of a group go to a new overall size. What lies between keeps its place.
function groupResized(plan, walls, size) {
  const [low, high] = boxOf(walls.flatMap((wall) => wall.ends));
  const moved = (end) => end.map((at, axis) => (high[axis] - at <= SAME ? low[axis] + size[axis] : at));
  return withEnds(plan, walls.map((wall) => [wall, wall.ends.map(moved)]));
}

// It keeps 0.1 m of wall on each side, as the model needs, and in a group stands clear of a corner.
function doorAt(wall, door, start, width = door.width) {
  const margin = wall.group && lengthOf(wall.ends) > width + 1 ? 0.5 : 0.1;
  const last = lengthOf(wall.ends) - width - margin;
  return { doors: [{ ...door, was: door.start, start: toMm(clamp(start, margin, Math.max(last, margin))), width: toMm(width) }] };
}

const withCorners = (outline, points) => ({ outline: { above: outline.above, points: points.map(rounded) } });

// The far corner of a plain rectangle changes its size. Any other corner changes its shape.
function cornerMoved(outline, index, to) {
  if (outline.plain && index === 2) return withCorners(outline, cornersOf([[0, 0], to]));
  return withCorners(outline, outline.points.with(index, to));
}

function newWall(name, ends, thickness, group = "") {
  return { owner: "walls", name, ends: ends.map(rounded), thickness, group, base: "", top: "" };
}

function newCore(plan, from, to, thickness) {
  const isFree = (name) => !plan.walls.some((wall) => wall.name.startsWith(`${name}-`));
  const group = freeName(plan, "Core", isFree);
  const sides = sidesOf(cornersOf(boxOf([from, to])));
  return { walls: sides.map((ends, i) => newWall(`${group}-${"SENW"[i]}`, ends, thickness, group)) };
}

// What a drag or an arrow key does to the selection.
function selectionMoved(plan, kind, item, by) {
  if (kind === "wall") return wallMoved(plan, item, by);
  if (kind === "group") return shifted(plan, item, by);
  if (kind === "column") return { columns: [{ ...item, at: rounded(plus(item.at, by)) }] };
  if (kind !== "door") return null;
  const wall = plan.walls.find((each) => each.name === item.wall);
  return doorAt(wall, item, item.start + dot(by, headingOf(wall.ends)));
}

function selectionRemoved({ kind, corner }, item) {
  if (kind === "group") return { remove: { walls: item } };
  if (kind !== "outline") return { remove: { [`${kind}s`]: [item] } };
  const isACorner = corner !== undefined && item.points.length > 3;
  return item.plain && !isACorner ? null : withCorners(item, isACorner ? item.points.toSpliced(corner, 1) : []);
}

// The points by which the selection is resized, each with the change that moving it makes.
function handlesOf(plan, kind, item) {
  if (kind === "wall") {
    return item.ends.map((at, i) => ({ at, from: item.ends[1 - i], move: (to) => endMoved(plan, item, i, to) }));
  }
  if (kind === "door") {
    const wall = plan.walls.find((each) => each.name === item.wall);
    const [start, end] = [item.start, item.start + item.width];
    const between = (a, b) => doorAt(wall, item, Math.min(a, b), Math.max(Math.abs(a - b), 0.1));
    const jamb = (at, i) => ({ at, move: (to) => between(along(wall.ends, to), i ? start : end) });
    return wall ? doorEnds(wall, item).map(jamb) : [];
  }
  if (kind !== "outline") return [];
  const corner = (at, i) => ({ at, corner: i, move: (to) => cornerMoved(item, i, to) });
  const middle = (side, i) => ({
    at: times(plus(...side), 0.5),
    adds: true,
    move: (to) => withCorners(item, item.points.toSpliced(i + 1, 0, to)),
  });
  return [...item.points.map(corner), ...sidesOf(item.points).map(middle)];
}
