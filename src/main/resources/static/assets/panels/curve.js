// Cost against k.
import { byId, element, facts } from "../dom.js";
import { plot } from "./plot.js";

const STEPS_EACH_WAY = 5;

/**
 * An even range through the study's own k, from about half of it to half as much again.
 *
 * @param {import("../study.js").Study} study
 */
export function curveRange({ question, ids }) {
  const { k, l } = question.fields;
  const step = Math.max(1, Math.floor(k / (2 * STEPS_EACH_WAY)));
  const within = (/** @type {number} */ room) =>
    step * Math.min(STEPS_EACH_WAY, Math.floor(room / step));
  return { from: k - within(k - l), to: k + within(ids.length - k), step };
}

/**
 * @param {import("../study.js").Study} study
 * @param {{k: number, cost: number, lowerBound: number}[]} curve
 */
export function showCurve({ asTrip, formatDistance }, curve) {
  const samples = curve.map(({ k, cost, lowerBound }) => ({
    x: k,
    cost: asTrip(cost),
    bound: asTrip(lowerBound),
  }));
  const rows = samples.map(({ x, cost, bound }) => [
    `k = ${x}`,
    formatDistance(cost),
    `at least ${formatDistance(bound)}`,
  ]);
  byId("curve").replaceChildren(
    plot(samples, {
      label: "Cost and lower bound against k. The table below has the values.",
      formatX: (k) => `k = ${k}`,
      formatY: formatDistance,
    }),
    element("details", {}, element("summary", {}, "As a table"), facts(rows)),
  );
}
