// Sorts a scene's points into the groups that the map paints, and explains them.
import { byId, element } from "../dom.js";
import {
  classLimits,
  DISPLACED,
  DISTANCE_SYMBOLS,
  drawSymbol,
  OUTLIER,
  UNAFFECTED,
} from "./symbols.js";

/** @typedef {import("./point-cloud.js").Group & {label: string}} LabelledGroup */

const SWATCH_PIXELS = 20;

/**
 * @param {import("../study.js").Study} study
 * @param {import("../study.js").Scene} scene
 * @returns {LabelledGroup[]}
 */
export function groupPoints(study, { placement, outage }) {
  const all = [...study.ids.keys()];
  if (outage) {
    const displaced = new Set(outage.displaced);
    return [
      {
        symbol: UNAFFECTED,
        label: "Keeps its center",
        points: all.filter((point) => !displaced.has(point)),
      },
      { symbol: DISPLACED, label: "Goes to another", points: outage.displaced },
    ];
  }
  // The best placement sets the classes, so that the paper's is shown on the same scale.
  const limits = classLimits(study.best.distances);
  const words = limits.map(study.formatDistance);
  /** @type {LabelledGroup[]} */
  const groups = [...words.map((limit) => `up to ${limit}`), `over ${words.at(-1)}`].map(
    (label, rank) => ({
      symbol: DISTANCE_SYMBOLS[Math.round((rank * (DISTANCE_SYMBOLS.length - 1)) / limits.length)],
      label,
      points: [],
    }),
  );
  /** @type {LabelledGroup} */
  const leftOut = { symbol: OUTLIER, label: "Left out of the cost", points: [] };
  const worst = placement.distances[placement.worst];
  for (const point of all) {
    const distance = placement.distances[point];
    let rank = 0;
    while (distance > limits[rank]) rank++;
    (distance > worst || study.weights[point] === 0 ? leftOut : groups[rank]).points.push(point);
  }
  return [...groups, leftOut].filter((group) => group.points.length > 0);
}

/**
 * @param {import("../study.js").Study} study
 * @param {import("../study.js").Scene} scene
 * @param {LabelledGroup[]} groups
 */
export function showLegend(study, { outage }, groups) {
  const markers = [
    ["center", "Center"],
    ...(outage
      ? [
          ["center taking", "Takes load"],
          ["center failed", "Failed"],
        ]
      : []),
    ["worst", outage ? "Worst trip now" : "Worst trip"],
  ];

  byId("legend").replaceChildren(
    element("strong", {}, outage ? "During the outage" : `To the ${study.rank} center`),
    element(
      "ul",
      {},
      ...groups.map(({ symbol, label }) => element("li", {}, swatch(symbol), label)),
      ...markers.map(([kind, label]) =>
        element("li", {}, element("span", { className: `symbol ${kind}` }), label),
      ),
    ),
  );
}

/** @param {import("./symbols.js").PointSymbol} symbol */
function swatch(symbol) {
  const canvas = element("canvas", {
    className: "symbol",
    width: 2 * SWATCH_PIXELS,
    height: 2 * SWATCH_PIXELS,
  });
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.scale(2, 2);
  drawSymbol(context, symbol, SWATCH_PIXELS / 2, SWATCH_PIXELS / 2, 1);
  return canvas;
}
