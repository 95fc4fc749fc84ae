// The centers as switches, and what their failure does.
import { byId, element, facts, hint, linkButton } from "../dom.js";
import { amount, count } from "../format.js";

/** @typedef {import("../study.js").Study} Study */

const LISTED = 5;

/**
 * @param {import("../study.js").Scene} scene
 * @param {(site: number) => void} onCenter
 */
export function showCenters({ placement, outage }, onCenter) {
  const loads = new Map(
    (outage?.after ?? placement).centers.map(({ index, load }) => [index, load]),
  );
  const focused = document.activeElement?.closest("#centers button")?.id;
  const list = document.createDocumentFragment();
  for (const { index, id } of placement.centers) {
    const load = loads.get(index);
    const button = element(
      "button",
      {
        id: `center-${index}`,
        type: "button",
        ariaPressed: String(load === undefined),
        onclick: () => onCenter(index),
      },
      element("span", {}, id),
      element("span", {}, load === undefined ? "failed" : amount(load)),
    );
    list.append(element("li", {}, button));
  }
  byId("centers").replaceChildren(list);
  if (focused) byId(focused)?.focus();
}

/**
 * @param {Study} study
 * @param {import("../study.js").Outage | undefined} outage
 * @param {{onPoint: (point: number) => void, onRestore: () => void}} handlers
 */
export function showOutage({ ids, formatDistance, hasOwnL }, outage, { onPoint, onRestore }) {
  if (!outage) {
    byId("outage").replaceChildren(hint("Click a center to fail it."));
    return;
  }
  const { failed, before, after, displaced, takers } = outage;
  const change = (from = NaN, to = NaN) => `${formatDistance(from)} → ${formatDistance(to)}`;
  const names = new Intl.ListFormat("en").format([...failed].map((site) => ids[site]));
  const travellers = displaced.slice(0, LISTED).map((point) => [
    linkButton(ids[point], () => onPoint(point)),
    // A point's own l holds in every evaluation, so its distances are then no nearest trips.
    hasOwnL
      ? `to ${ids[after.assignments[point][0]]}`
      : change(before.distances[point], after.distances[point]),
  ]);
  const loads = [...takers].slice(0, LISTED).map(([site, load]) => [ids[site], `+${amount(load)}`]);
  const part = (/** @type {number} */ all) => (all > LISTED ? ` (top ${LISTED})` : "");
  byId("outage").replaceChildren(
    element(
      "p",
      {},
      `Without ${names}, ${count(displaced.length, "place")} must go to another center. `,
      linkButton("Restore all", onRestore),
    ),
    facts(
      [
        ["Worst", change(before.trips?.max, after.trips?.max)],
        ["Average", change(before.trips?.mean, after.trips?.mean)],
      ],
      "Trip to the nearest center",
    ),
    facts(travellers, `Who travels farther${part(displaced.length)}`),
    facts(loads, `Who takes the load${part(takers.size)}`),
  );
}
