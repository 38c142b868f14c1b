// The tools that draw. Each takes `points` by clicks or by a drag, and `make`s a change of them.
// `typed` gives the next point from what is typed on the way there, or null if that is no size.
const SHORTEST = 0.1;

function typedAlong(words, from, towards) {
  const length = typedLength(words);
  return length > 0 ? pointAt([from, apart(from, towards) ? towards : plus(from, [1, 0])], length) : null;
}

function typedBox(words, from, towards) {
  const sides = words.split(/[x*;]/i).map((side) => typedLength(side));
  if (sides.length !== 2 || !sides.every((side) => side > 0)) return null;
  return from.map((at, axis) => at + sides[axis] * (towards[axis] < at ? -1 : 1));
}

const sizeWords = ([from, to]) => `${toMm(Math.abs(to[0] - from[0]))} × ${metres(Math.abs(to[1] - from[1]))}`;

const TOOLS = {
  Select: {
    key: "s",
    hint: "Click a member for its sizes and checks. Drag it, or its handles. Drag the background to pan.",
  },
  Wall: {
    key: "w",
    hint: "Drag along the centre line. Or click its start, type its length, and press Enter.",
    settings: ["thickness"],
    points: 2,
    typed: typedAlong,
    sketch: (points) => ({ lines: [points], words: metres(lengthOf(points)) }),
    make: (points, { plan, settings }) =>
      lengthOf(points) >= SHORTEST && { walls: [newWall(freeName(plan, "W"), points, settings.thickness)] },
  },
  Core: {
    key: "k",
    hint: "Drag between opposite corners of the centre lines. Or click one, type 6x4, and press Enter.",
    settings: ["thickness"],
    points: 2,
    typed: typedBox,
    sketch: (points) => ({ lines: sidesOf(cornersOf(points)), words: sizeWords(points) }),
    make: ([from, to], { plan, settings }) =>
      minus(to, from).every((side) => Math.abs(side) >= SHORTEST) && newCore(plan, from, to, settings.thickness),
  },
  Door: {
    key: "d",
    hint: "Click a wall at the middle of the door. It is in every storey.",
    settings: ["width", "lintel"],
    points: 1,
    make: ([point], { plan, settings, reach, storey }) => {
      const gap = (wall) => apart(nearestOn(wall.ends, point), point);
      const wall = least(plan.walls.filter((each) => standsIn(plan, each, storey)), gap);
      if (!wall || gap(wall) > 2 * reach) return false;
      const door = { owner: wall.owner, wall: wall.name, width: settings.width, lintel_depth: settings.lintel };
      const [made] = doorAt(wall, door, along(wall.ends, point) - settings.width / 2).doors;
      return { doors: [{ ...made, was: undefined }] };
    },
  },
  Column: {
    key: "c",
    hint: "Click at each column.",
    settings: ["side"],
    points: 1,
    make: ([at], { plan, settings }) =>
      plan.columns.every((column) => apart(column.at, at) > SHORTEST) && {
        columns: [{ owner: "ties", name: freeName(plan, "C"), at, sides: [settings.side, settings.side] }],
      },
  },
  Outline: {
    key: "o",
    hint: "For this floor and those above: click its corners, and then the first again. Or drag a rectangle.",
    points: Infinity,
    typed: typedAlong,
    sketch: (points, isDragged) =>
      isDragged
        ? TOOLS.Core.sketch(points)
        : { lines: [points], words: metres(lengthOf(points.slice(-2))) },
    make: (points, { plan, storey }) => {
      const corners = points.length === 2 ? cornersOf(boxOf(points)) : points;
      const hasArea = minus(...boxOf(corners)).every((side) => side < -SHORTEST);
      return hasArea && withCorners({ above: plan.levels[storey - 1] ?? "" }, corners);
    },
  },
};

// What a new member is given. They stand in the toolbar, so none is taken unseen.
const SETTINGS = {
  thickness: { label: "Thickness", unit: "mm", value: 0.25 },
  width: { label: "Width", unit: "m", value: 1 },
  lintel: { label: "Lintel depth", unit: "mm", value: 0.8 },
  side: { label: "Each side", unit: "mm", value: 0.4 },
  grid: { label: "Snap to", unit: "m", value: 0.25 },
};
