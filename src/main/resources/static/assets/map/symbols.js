// How points look. Colour never stands alone: farther is darker and larger, and kinds differ in shape.

/** @typedef {{colour: string, radius: number, shape: "dot" | "triangle" | "ring"}} PointSymbol */

/** @type {PointSymbol[]} from near to far */
export const DISTANCE_SYMBOLS = ["#b5e3c4", "#62bfc0", "#2f8cbe", "#2a52a0", "#1b1a55"].map(
  (colour, rank) => ({
    colour,
    radius: 3 + 0.55 * rank,
    shape: "dot",
  }),
);
/** @type {PointSymbol} */
export const UNAFFECTED = { colour: "#c3ccd4", radius: 3, shape: "dot" };
/** @type {PointSymbol} */
export const DISPLACED = { colour: "#d9581e", radius: 5.5, shape: "triangle" };
/** @type {PointSymbol} */
export const OUTLIER = { colour: "#566473", radius: 4, shape: "ring" };

/**
 * Round limits that put about as many points in each class. Equal steps would let one remote point
 * press all the others into the first.
 *
 * @param {number[]} distances
 * @returns {number[]} rising; a distance's class is the number of limits below it
 */
export function classLimits(distances) {
  const sorted = Float64Array.from(distances).filter(Number.isFinite).sort();
  const classes = DISTANCE_SYMBOLS.length;
  const limits = Array.from(
    { length: classes - 1 },
    (_, i) => sorted[Math.floor(((i + 1) * sorted.length) / classes)] ?? 0,
  );
  return [...new Set(limits.map((limit) => Number(limit.toPrecision(2))))];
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
  } else {
    context.arc(x, y, r, 0, 2 * Math.PI);
  }
  context.fillStyle = shape === "ring" ? "#fff" : colour;
  context.fill();
  context.lineWidth = shape === "ring" ? 2 : 0.75;
  context.strokeStyle = shape === "ring" ? colour : "#1c273380";
  context.stroke();
}
