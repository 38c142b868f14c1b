// Points are [x, y] in metres, with y up. A wall's `ends` are the two points of its centre line.
const SAME = 0.002;
const plus = (a, b) => [a[0] + b[0], a[1] + b[1]];
const minus = (a, b) => [a[0] - b[0], a[1] - b[1]];
const times = (a, k) => [a[0] * k, a[1] * k];
const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
const apart = (a, b) => Math.hypot(...minus(a, b));
const clamp = (value, low, high) => Math.min(Math.max(value, low), high);
const toMm = (value) => Math.round(value * 1000) / 1000 + 0;
const rounded = (point) => point.map(toMm);
const onGrid = (value, grid) => toMm(Math.round(value / grid) * grid);

const lengthOf = ([start, end]) => apart(start, end);
const headingOf = (ends) => times(minus(ends[1], ends[0]), 1 / (lengthOf(ends) || 1));
const normalOf = (ends) => [-headingOf(ends)[1], headingOf(ends)[0]];
const along = (ends, point) => dot(minus(point, ends[0]), headingOf(ends));
const pointAt = (ends, distance) => plus(ends[0], times(headingOf(ends), distance));
const nearestOn = (ends, point) => pointAt(ends, clamp(along(ends, point), 0, lengthOf(ends)));
const isOn = (ends, point) => apart(nearestOn(ends, point), point) <= SAME;

// Where the lines through two segments cross, or null if they are parallel.
function crossing(a, b) {
  const slope = dot(headingOf(a), normalOf(b));
  if (Math.abs(slope) < 0.02) return null;
  return pointAt(a, dot(minus(b[0], a[0]), normalOf(b)) / slope);
}

function boxOf(points) {
  const extreme = (pick, axis) => points.reduce((best, p) => pick(best, p[axis]), points[0][axis]);
  return [Math.min, Math.max].map((pick) => [extreme(pick, 0), extreme(pick, 1)]);
}

const cornersOf = ([[x1, y1], [x2, y2]]) => [[x1, y1], [x2, y1], [x2, y2], [x1, y2]];
const sidesOf = (corners) => corners.map((corner, i) => [corner, corners[(i + 1) % corners.length]]);
const least = (items, measure) =>
  items.reduce((best, item) => (best === undefined || measure(item) < measure(best) ? item : best), undefined);

// To a point, or else onto a wall's centre line, or else into line with a point, or to the grid.
// `from` is the other end of what is being drawn, with which a wall is kept square.
function snapped(point, { points, lines, reach, grid, from }) {
  const near = least(points, (each) => apart(each, point));
  if (near && apart(near, point) < reach) return { at: near, kind: "point" };
  const at = [0, 1].map((axis) => {
    if (from && Math.abs(from[axis] - point[axis]) < 1.5 * reach) return from[axis];
    const level = least(points, (each) => Math.abs(each[axis] - point[axis]));
    const isLevel = level && Math.abs(level[axis] - point[axis]) < Math.min(reach, grid) / 2;
    return isLevel ? level[axis] : onGrid(point[axis], grid);
  });
  const line = least(lines, (ends) => apart(nearestOn(ends, point), point));
  if (!line || apart(nearestOn(line, point), point) >= reach) return { at, kind: "grid" };
  const met = from && apart(from, at) > reach && crossing([from, at], line);
  return { at: rounded(nearestOn(line, met && apart(met, point) < 2 * reach ? met : at)), kind: "line" };
}

// A length as typed: 4.25, 4,25, 4250 mm or 14'-3". NaN if it is none, or could be read two ways.
function typedLength(text, usualUnit = "m") {
  const SIZES = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254, '"': 0.0254, "'": 0.3048 };
  const imperial = text.trim().match(/^(\d+)' ?-? ?(\d+(?:\.\d+)?)(?: (\d+)\/(\d+))?"$/);
  if (imperial) {
    const [feet, inches, above, below] = imperial.slice(1).map((digits) => Number(digits ?? 0));
    return (12 * feet + inches + above / (below || 1)) * SIZES.in;
  }
  const found = text.trim().match(/^(-?\d*[.,]?\d+) ?(m|cm|mm|ft|in|"|')?$/);
  if (!found || /^-?[1-9]\d{0,2},\d{3}$/.test(found[1])) return NaN;
  return Number(found[1].replace(",", ".")) * SIZES[found[2] ?? usualUnit];
}
