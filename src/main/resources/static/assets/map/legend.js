// Sorts a scene's points into the groups that the map paints, and explains the signs in use.
import { byId, element } from "../dom.js";
import { badge } from "./badge.js";
import { DISPLACED, drawSymbol, OUTLIER, PLAIN, SITE } from "./symbols.js";

/** @typedef {import("./point-cloud.js").Group} Group */

const SWATCH_PIXELS = 20;
const STATES = {
  center: "Center",
  kept: "Kept",
  opened: "Opens",
  closed: "Open today only",
  forbidden: "Ruled out",
  taking: "Takes load",
  failed: "Failed",
};

/**
 * @param {import("../data/places.js").PlaceList} points
 * @param {import("../study.js").Scene | undefined} scene
 * @param {Map<number, string>} colours of the centers
 * @returns {Group[]}
 */
export function groupPoints({ weights }, scene, colours) {
  if (!scene) return [{ symbol: PLAIN, points: [...weights.keys()] }];
  const { assignments } = scene.outage?.after ?? scene.placement;
  const displaced = new Set(scene.outage?.displaced);
  const outliers = new Set(scene.placement.outliers);
  /** @type {Map<string, Group>} */
  const groups = new Map();
  weights.forEach((weight, point) => {
    const colour = colours.get(assignments[point][0]);
    const counts = colour && weight > 0 && !outliers.has(point);
    const symbol = counts ? { ...(displaced.has(point) ? DISPLACED : PLAIN), colour } : OUTLIER;
    const key = symbol.shape + symbol.colour;
    if (!groups.has(key)) groups.set(key, { symbol, points: [] });
    groups.get(key).points.push(point);
  });
  return [...groups.values()];
}

/**
 * @param {Group[]} groups
 * @param {Set<string>} states of the markers on the map, and "site" if sites are drawn
 */
export function showLegend(groups, states) {
  const drawn = (symbol) => groups.some((group) => group.symbol.shape === symbol.shape);
  const entries = [
    [swatch(PLAIN), states.has("center") ? "Place, in its center’s colour" : "Place"],
    drawn(DISPLACED) && [swatch(DISPLACED), "Goes to another center"],
    drawn(OUTLIER) && [swatch(OUTLIER), "Left out or not served"],
    states.has("site") && [swatch(SITE), "Site"],
    ...Object.entries(STATES).map(([state, name]) => states.has(state) && [badge(state), name]),
    states.has("worst") && [element("span", { className: "symbol worst" }), "Farthest place"],
  ];
  byId("legend").replaceChildren(
    ...entries.filter(Boolean).map((entry) => element("li", {}, ...entry)),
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
