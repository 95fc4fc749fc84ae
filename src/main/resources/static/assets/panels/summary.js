// The result's figure, the proof of how good it is, and the service's warnings.
import { button, byId, element, facts, hint, linkButton } from "../dom.js";
import { inFormWords } from "../form/wording.js";
import { amount, count, percent, rankName } from "../format.js";

/** @typedef {import("../study.js").Study} Study */

/**
 * @param {Study} study
 * @param {import("../study.js").Scene} scene
 * @param {(point: number) => void} onPoint
 */
export function showSummary(study, { placement }, onPoint) {
  const { formatCost, formatTrip } = study;
  const { points } = study.places;
  const {
    cost,
    lowerBound,
    worst,
    distances,
    trips,
    covered = [],
    openingCost,
    outliers,
  } = placement;
  /** @type {import("../dom.js").Child[][]} */
  const rows = covered.map((share, rank) => [
    `${count(rank + 1, "center")} in reach`,
    percent(share),
  ]);
  if (worst >= 0 && Number.isFinite(distances[worst])) {
    rows.push([
      "Farthest place",
      linkButton(`${points.names[worst]} · ${formatTrip(distances[worst])}`, () => onPoint(worst)),
    ]);
  }
  if (openingCost != null) rows.push(["Opening costs", amount(openingCost)]);
  if (lowerBound !== undefined) {
    const optimal = placement.optimal || lowerBound >= cost;
    rows.push(["Proven", optimal ? "Optimal" : `None is better than ${formatCost(lowerBound)}`]);
  }
  const weight =
    study.totalWeight === points.ids.length ? "" : ` of weight ${amount(study.totalWeight)}`;
  const leftOut = outliers.length > 0 ? `, ${outliers.length} left out` : "";
  byId("summary").replaceChildren(
    element("p", { id: "cost", className: "headline" }, formatCost(cost)),
    element("p", {}, study.goal.caption(study)),
    hint(
      `${count(placement.centers.length, "center")} for ${count(points.ids.length, "place")}${weight}${leftOut}`,
    ),
    facts(
      trips.map(({ mean, max }, rank) => [rankName(rank), formatTrip(mean), formatTrip(max)]),
      "",
      ["Average", "Worst"],
    ),
    facts(rows),
  );
}

/**
 * @param {Study} study
 * @param {string} current
 */
export function showViews({ hasToday, result, curve, hasCapacities }, current) {
  const views = [
    ["proposal", "The proposal"],
    ...(hasToday ? [["today", "Today’s network"]] : []),
    ...(result.baseline && !hasCapacities
      ? [["baseline", "The first placement, before the search"]]
      : []),
    ...curve.filter(({ k }) => k !== result.k).map(({ k }) => [String(k), count(k, "center")]),
  ];
  byId("view").replaceChildren(
    ...views.map(([view, name]) => new Option(name, view, false, view === current)),
  );
}

/**
 * Those about the data already stand beside the files.
 *
 * @param {Study} study
 * @param {(outliers: number) => void} onLeaveOut
 */
export function showWarnings({ result, places }, onLeaveOut) {
  const known = new Set(places.check.warnings.map(({ detail }) => detail));
  const notes = result.warnings
    .filter(({ detail }) => !known.has(detail))
    .toSorted((a, b) => (b.code === "remote-points") - (a.code === "remote-points"))
    .map(({ code, detail }) => {
      const remote = code === "remote-points" && Number(/\d+/.exec(detail)?.[0]);
      const note = element("p", {}, inFormWords(detail));
      if (remote)
        note.append(
          element("br"),
          button(`Leave out ${count(remote, "place")}`, () => onLeaveOut(remote)),
        );
      return note;
    });
  byId("warnings").replaceChildren(...notes);
}
