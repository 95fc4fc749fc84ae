// The cost, the proof of how good it is, and the service's warnings.
import { byId, element, facts, hint, linkButton } from "../dom.js";
import { amount, count, percent } from "../format.js";
import { inFormWords } from "./form.js";

/**
 * @param {import("../study.js").Study} study
 * @param {import("../study.js").Scene} scene
 * @param {(point: number) => void} onPoint
 */
export function showSummary(study, { baseline, placement }, onPoint) {
  const { result, question, ids } = study;
  const trip = (/** @type {number} */ cost) => study.formatDistance(study.asTrip(cost));
  const cost = baseline ? result.baseline.cost : result.cost;
  const saved = result.baseline.cost - result.cost;
  const { worst, distances } = placement;

  /** @type {import("../dom.js").Child[][]} */
  const rows = [
    [
      "Proven gap",
      result.lowerBound >= cost ? "None: optimal" : percent(1 - result.lowerBound / cost),
    ],
    ["Lower bound", trip(result.lowerBound)],
    baseline
      ? ["Best found", trip(result.cost)]
      : ["Gain over the paper’s", saved > 0 ? percent(saved / result.baseline.cost) : "None"],
  ];
  if (question.objective === "ftm") rows.push(["Weighted total", study.formatDistance(cost)]);
  if (worst >= 0) {
    rows.push([
      "Worst trip",
      linkButton(`${ids[worst]} · ${study.formatDistance(distances[worst])}`, () => onPoint(worst)),
    ]);
  }
  const weight = study.totalWeight === ids.length ? "" : ` of weight ${amount(study.totalWeight)}`;
  byId("summary").replaceChildren(
    element("p", { id: "cost", className: "headline" }, trip(cost)),
    element(
      "p",
      {},
      `${question.objective === "ftc" ? "Worst" : "Average"} trip to the ${study.rank} center`,
    ),
    hint(`${count(placement.centers.length, "center")} for ${count(ids.length, "place")}${weight}`),
    facts(rows),
  );
}

/** @param {{detail: string}[]} warnings */
export function showWarnings(warnings) {
  const summary = element("summary", {}, `${count(warnings.length, "note")} from the service`);
  const notes = warnings.map(({ detail }) => element("p", {}, inFormWords(detail)));
  byId("warnings").replaceChildren(
    notes.length > 0 ? element("details", { open: true }, summary, ...notes) : "",
  );
}
