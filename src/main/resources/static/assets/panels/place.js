// One point and its centers.
import { byId, facts, hint } from "../dom.js";
import { nearest } from "../format.js";

/**
 * @param {string[]} ids
 * @param {string} text
 * @returns {number} the point with this id, else the first whose id holds the text, else -1
 */
export function findPoint(ids, text) {
  const wanted = text.trim().toLowerCase();
  const exact = ids.findIndex((id) => id.toLowerCase() === wanted);
  return exact >= 0 ? exact : ids.findIndex((id) => id.toLowerCase().includes(wanted));
}

/**
 * A point's centers that are up, nearest first.
 *
 * @param {import("../study.js").Scene} scene
 * @param {number} point -1 for none
 */
export function centersOf({ placement, outage }, point) {
  if (point < 0) return [];
  const up = placement.assignments[point].filter((site) => !outage?.failed.has(site));
  return up.length === 0 && outage ? outage.after.assignments[point] : up;
}

/**
 * @param {import("../study.js").Study} study
 * @param {import("../study.js").Scene} scene
 * @param {number} point -1 for none
 */
export function showPlace({ ids, formatDistance }, { placement, outage }, point) {
  if (point < 0) {
    byId("place").replaceChildren(hint("Click a place, or find it, to see its centers."));
    return;
  }
  const centers = placement.assignments[point];
  const rows = centers.map((site, rank) => [
    `Its ${nearest(rank + 1)}`,
    ids[site] +
      (rank === centers.length - 1 ? ` · ${formatDistance(placement.distances[point])}` : "") +
      (outage?.failed.has(site) ? " (failed)" : ""),
  ]);
  if (outage) rows.push(["Now goes to", ids[outage.after.assignments[point][0]]]);
  byId("place").replaceChildren(facts(rows, ids[point]));
}

/** @param {string} text */
export function showNoPlace(text) {
  byId("place").replaceChildren(hint(`No place has “${text}” in its id.`));
}
