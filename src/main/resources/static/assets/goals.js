// The planner's three questions: the route that answers each, and how its cost reads.
import { amount, percent } from "./format.js";

/** @typedef {import("./study.js").Study} Study */

/**
 * @typedef {object} Goal
 * @property {"ftc" | "ftm"} objective
 * @property {(cost: number, study: Study) => string} figure
 * @property {(study: Study) => string} caption
 * @property {boolean} [rises] whether the figure rises as the cost falls
 */

/** @type {Record<"everyday" | "worst" | "reach", Goal>} */
export const GOALS = {
  everyday: {
    objective: "ftm",
    figure: (cost, study) => study.formatTrip(cost / (study.totalWeight || 1)),
    caption: ({ question: { fields } }) =>
      fields.l === 1
        ? "Average trip"
        : `Average trip, with each center down ${percent(fields.failureProbability)} of the time`,
  },
  worst: {
    objective: "ftc",
    figure: (cost, study) => study.formatTrip(cost),
    caption: ({ question: { fields } }) =>
      ["Worst trip", "Worst trip to a backup"][fields.l - 1] ?? "Worst trip to the last backup",
  },
  reach: {
    rises: true,
    objective: "ftm",
    figure: (cost, study) => percent(Math.max(0, 1 - cost / (study.totalWeight || 1))),
    caption: ({ question: { fields }, formatTrip }) =>
      `have ${fields.l === 1 ? "a center" : `${fields.l} centers`} within ${formatTrip(fields.coverRadius)}`,
  },
};

/** @type {Goal} stands in where opening costs are added, so that the cost is no trip and no share */
export const TOTAL_COST = {
  objective: "ftm",
  figure: amount,
  caption: ({ question, places }) =>
    question.goal === "reach"
      ? "Opening costs plus the weight out of reach"
      : `Opening costs plus weight × trip${places.unit ? ` in ${places.unit}` : ""}`,
};
