// What the failure of centers does.
import { byId, element, facts, hint, linkButton } from "../dom.js";
import { amount, count, list } from "../format.js";

const LISTED = 5;

/**
 * @param {import("../study.js").Study} study
 * @param {import("../study.js").Outage | undefined} outage
 * @param {{onPoint: (point: number) => void, onRestore: () => void}} handlers
 */
export function showOutage({ places, formatTrip, hasOwnL }, outage, { onPoint, onRestore }) {
  if (!outage) {
    byId("outage").replaceChildren(
      hint("Click a center on the map to keep it, rule it out or fail it."),
    );
    return;
  }
  const { points, sites } = places;
  const { failed, before, after, displaced, takers } = outage;
  const change = (from = NaN, to = NaN) => `${formatTrip(from)} → ${formatTrip(to)}`;
  const names = list([...failed].map((site) => sites.names[site]));
  const stranded = displaced.filter((point) => after.assignments[point].length === 0).length;
  const travellers = displaced.slice(0, LISTED).map((point) => [
    linkButton(points.names[point], () => onPoint(point)),
    // A point's own l holds in every evaluation, so its distances are then no first trips.
    hasOwnL
      ? `to ${sites.names[after.assignments[point][0]] ?? "no center"}`
      : change(before.distances[point], after.distances[point]),
  ]);
  const loads = [...takers]
    .slice(0, LISTED)
    .map(([site, load]) => [sites.names[site], `+${amount(load)}`]);
  const part = (/** @type {number} */ all) => (all > LISTED ? ` (top ${LISTED})` : "");
  byId("outage").replaceChildren(
    element(
      "p",
      {},
      `Without ${names}, ${count(displaced.length, "place")} must go to another center. `,
      stranded > 0 ? `For ${count(stranded, "place")} none is left. ` : "",
      linkButton("Restore all", onRestore),
    ),
    facts(loads, `Who takes the load${part(takers.size)}`),
    facts(
      [
        ["Worst", change(before.trips[0]?.max, after.trips[0]?.max)],
        ["Average", change(before.trips[0]?.mean, after.trips[0]?.mean)],
      ],
      stranded > 0 ? "Trips of those still served" : "Trips",
    ),
    facts(travellers, `Who travels farther${part(displaced.length)}`),
  );
}
