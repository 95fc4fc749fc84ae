// How places and sites look. Kinds differ in shape, and colour tells the center.

/** @typedef {{colour: string, radius: number, shape: "dot" | "triangle" | "ring" | "square"}} PointSymbol */

/** Dark enough to carry a white number. */
const PALETTE = [
  "#1f6fb5",
  "#c2570c",
  "#2a8540",
  "#8a4fbf",
  "#c2367f",
  "#0b8285",
  "#8c6d1f",
  "#3b3f9e",
  "#7a3b2e",
  "#5f7d12",
  "#2b2b2b",
  "#46627a",
];
const MAX_NEIGHBOURLY = 1000;

/** @type {PointSymbol} */
export const PLAIN = { colour: "#7d8b99", radius: 3.75, shape: "dot" };
/** @type {PointSymbol} */
export const DISPLACED = { colour: "#d9581e", radius: 5.5, shape: "triangle" };
/** @type {PointSymbol} */
export const OUTLIER = { colour: "#566473", radius: 4, shape: "ring" };

/** @type {PointSymbol} */
export const SITE = { colour: "#ffffff", radius: 4.5, shape: "square" };

/**
 * Gives each center the colour whose nearest use is farthest away, so that neighbours differ.
 *
 * @param {{index: number}[]} centers
 * @param {import("../data/places.js").PlaceList} sites
 * @returns {Map<number, string>} by site
 */
export function colourCenters(centers, { x, y }) {
  /** @type {number[][]} */
  const users = PALETTE.map(() => []);
  return new Map(
    centers.map(({ index }, rank) => {
      let colour = rank % PALETTE.length;
      if (rank >= PALETTE.length && rank < MAX_NEIGHBOURLY && !Number.isNaN(x[index])) {
        const room = users.map((sites) =>
          Math.min(...sites.map((site) => Math.hypot(x[site] - x[index], y[site] - y[index]))),
        );
        colour = room.indexOf(Math.max(...room));
      }
      users[colour].push(index);
      return [index, PALETTE[colour]];
    }),
  );
}

/**
 * @param {CanvasRenderingContext2D} context
 * @param {PointSymbol} symbol
 * @param {number} x
 * @param {number} y
 * @param {number} size 1 for the full size
 */
export function drawSymbol(context, { colour, radius, shape }, x, y, size) {
  const r = radius * size;
  context.beginPath();
  if (shape === "triangle") {
    context.moveTo(x, y - r);
    context.lineTo(x + r, y + 0.75 * r);
    context.lineTo(x - r, y + 0.75 * r);
    context.closePath();
  } else if (shape === "square") {
    context.rect(x - r, y - r, 2 * r, 2 * r);
  } else {
    context.arc(x, y, r, 0, 2 * Math.PI);
  }
  context.fillStyle = shape === "ring" ? "#fff" : colour;
  context.fill();
  context.lineWidth = { ring: 2, square: 1.5 }[shape] ?? 0.75;
  context.strokeStyle = { ring: colour, square: "#1c2733" }[shape] ?? "#fffc";
  context.stroke();
}
