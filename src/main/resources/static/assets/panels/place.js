// One place and its centers, or one site.
import { byId, element, facts, hint } from "../dom.js";
import { rankName } from "../format.js";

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
export function showPlace({ places: { points, sites }, formatTrip }, { placement, outage }, point) {
  if (point < 0) {
    byId("place").replaceChildren(hint("Click a place, or find it, to see its centers."));
    return;
  }
  const centers = placement.assignments[point];
  const trip = placement.distances[point];
  const rows = centers.map((site, rank) => [
    rankName(rank),
    sites.names[site] +
      (rank === centers.length - 1 && Number.isFinite(trip) ? ` · ${formatTrip(trip)}` : "") +
      (outage?.failed.has(site) ? " (failed)" : ""),
  ]);
  if (centers.length === 0) rows.push([rankName(0), "None"]);
  if (outage)
    rows.push(["Now goes to", sites.names[outage.after.assignments[point][0]] ?? "No center"]);
  byId("place").replaceChildren(facts(rows, points.names[point]));
}

/**
 * @param {string} name
 * @param {Node} menu
 */
export function showSite(name, menu) {
  byId("place").replaceChildren(element("p", {}, element("strong", {}, name)), menu);
}

/** @param {string} text */
export function showNoPlace(text) {
  byId("place").replaceChildren(hint(`No place or site has “${text}” in its name.`));
}
