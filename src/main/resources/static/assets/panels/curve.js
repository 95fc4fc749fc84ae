// The result against the number of centers.
import { byId, element, facts, hint, linkButton } from "../dom.js";
import { plot } from "./plot.js";

const STEPS_EACH_WAY = 5;

/**
 * An even range through the study's own k, from about half of it to half as much again.
 *
 * @param {import("../study.js").Study} study
 */
export function curveRange({ question, result: { k }, places }) {
  const { l, required = [], forbidden = [] } = question.fields;
  const step = Math.max(1, Math.floor(k / (2 * STEPS_EACH_WAY)));
  const within = (/** @type {number} */ room) =>
    step * Math.min(STEPS_EACH_WAY, Math.floor(Math.max(0, room) / step));
  return {
    from: k - within(k - Math.max(l, required.length)),
    to: k + within(places.sites.ids.length - forbidden.length - k),
    step,
  };
}

/**
 * @param {import("../study.js").Study} study
 * @param {import("../study.js").Scene} scene
 * @param {(view: string) => void} onView
 */
export function showCurve({ curve, result, goal, formatCost }, { placement }, onView) {
  if (curve.length === 0) {
    byId("curve").replaceChildren();
    return;
  }
  const onPick = (/** @type {number} */ k) => onView(k === result.k ? "proposal" : String(k));
  const samples = curve.map(({ k, cost, lowerBound }) => ({ x: k, cost, bound: lowerBound }));
  const rows = samples.map(({ x, cost, bound }) => [
    linkButton(`k = ${x}`, () => onPick(x)),
    formatCost(cost),
    formatCost(bound),
  ]);
  const open = byId("curve").querySelector("details")?.open ?? false;
  byId("curve").replaceChildren(
    plot(samples, {
      label:
        "The result and its proven bound against the number of centers. The table below has the values.",
      formatX: (k) => `k = ${k}`,
      formatY: formatCost,
      inverted: goal.rises,
      current: placement.centers.length,
      onPick,
    }),
    hint("Click a dot to see that placement."),
    element(
      "details",
      { open },
      element("summary", {}, "As a table"),
      facts(rows, "", ["Found", "Bound"]),
    ),
  );
}
