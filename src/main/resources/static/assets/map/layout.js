// Keeps markers and names from covering each other. All positions are in pixels.

/** @typedef {{x: number, y: number}} Spot */

export const MARKER_PIXELS = 24;
const RINGS = 3;
/** With more markers in view, moving them apart would hide the map. */
const MAX_SPREAD = 300;
const LINE_PIXELS = 14;

/**
 * Moves each marker that would cover an earlier one to the nearest free spot around it.
 *
 * @param {Spot[]} spots
 * @returns {Spot[]}
 */
export function spread(spots) {
  if (spots.length > MAX_SPREAD) return spots;
  /** @type {Spot[]} */
  const placed = [];
  const isFree = ({ x, y }) =>
    placed.every((other) => Math.hypot(other.x - x, other.y - y) >= MARKER_PIXELS);
  for (const spot of spots) placed.push([...around(spot)].find(isFree) ?? spot);
  return placed;
}

/** @param {Spot} spot */
function* around({ x, y }) {
  yield { x, y };
  for (let ring = 1; ring <= 2 * RINGS; ring++) {
    const radius = (ring * (MARKER_PIXELS + 2)) / 2;
    for (let step = 0; step < 6 * ring; step++) {
      const angle = (step * Math.PI) / (3 * ring);
      yield { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
    }
  }
}

/**
 * Writes each name beside its spot, if there is room that no marker or earlier name takes.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {(Spot & {name: string, strong: boolean})[]} names the most important first
 * @param {Spot[]} markers
 * @param {L.Bounds} frame the visible part of the canvas, whose edge must cut no name
 */
export function writeNames(context, names, markers, frame) {
  const half = MARKER_PIXELS / 2;
  const taken = markers.map(({ x, y }) => L.bounds([x - half, y - half], [x + half, y + half]));
  Object.assign(context, {
    textBaseline: "middle",
    lineJoin: "round",
    lineWidth: 3,
    strokeStyle: "#fff",
  });
  for (const { x, y, name, strong } of names) {
    const text = name.length > 28 ? `${name.slice(0, 27)}…` : name;
    context.font = `${strong ? "600 12px" : "11px"} system-ui, sans-serif`;
    const { width } = context.measureText(text);
    const gap = strong ? half + 2 : 6;
    const rise = gap + LINE_PIXELS / 2;
    const box = [
      [x + gap, y],
      [x - gap - width, y],
      [x - width / 2, y - rise],
      [x - width / 2, y + rise],
    ]
      .map(([left, middle]) =>
        L.bounds([left, middle - LINE_PIXELS / 2], [left + width, middle + LINE_PIXELS / 2]),
      )
      .filter((candidate) => frame.contains(candidate) || !frame.intersects(candidate))
      .find((candidate) => !taken.some((other) => other.overlaps(candidate)));
    if (!box) continue;
    taken.push(box);
    context.fillStyle = strong ? "#1c2733" : "#566473";
    context.strokeText(text, box.min.x, box.getCenter().y);
    context.fillText(text, box.min.x, box.getCenter().y);
  }
}
