// A running job: its phase, and its cost and bound as they close in.
import { byId } from "../dom.js";
import { percent } from "../format.js";
import { plot } from "./plot.js";

/** @type {Record<string, string>} */
const PHASES = {
  queued: "Waiting for a free worker",
  read: "Reading the data",
  reduce: "Making a first placement",
  reinforce: "Making a first placement",
  search: "Looking for a better placement",
  bound: "Proving how good it is",
  polish: "Shortening the other trips",
  evaluate: "Measuring every trip",
};
/** @type {Record<string, string>} */
const ENDINGS = {
  optimal: "Solved",
  effort: "Solved",
  timeLimit: "Kept the best found",
  request: "Stopped. Kept the best found",
};
const PLOT_AFTER_SECONDS = 3;
const MAX_SAMPLES = 400;
const TICK_MILLISECONDS = 250;

/** @param {number} seconds */
const formatSeconds = (seconds) => `${seconds.toFixed(1)}\u00a0s`;

export class ProgressPanel {
  #started = performance.now();
  /** @type {import("./plot.js").Sample[]} */
  #samples = [];
  #timer;

  #closesIn;

  /** @param {boolean} closesIn false for a curve, whose costs each belong to another k */
  constructor(closesIn) {
    this.#closesIn = closesIn;
    byId("progress").hidden = false;
    byId("progress-bar").removeAttribute("value");
    byId("progress-plot").replaceChildren();
    byId("status").textContent = "Sending the data…";
    // Time runs on between events, and so does the plot.
    this.#timer = setInterval(() => this.#draw(), TICK_MILLISECONDS);
  }

  /** @param {import("../service/job.js").Progress} progress */
  update({ phase, cost, lowerBound }) {
    const status = `${PHASES[phase] ?? "Working"}…`;
    if (byId("status").textContent !== status) byId("status").textContent = status;
    if (cost === null || !this.#closesIn) return;
    this.#add(cost, lowerBound ?? 0);
    byId("progress-bar").value = cost > 0 ? (lowerBound ?? 0) / cost : 1;
  }

  /** @param {{stoppedBy: string}} result */
  finish({ stoppedBy }) {
    clearInterval(this.#timer);
    byId("progress-bar").value = 1;
    byId("status").textContent =
      `${ENDINGS[stoppedBy] ?? "Solved"} in ${formatSeconds(this.#seconds())}.`;
    byId("progress-plot").replaceChildren();
  }

  close() {
    clearInterval(this.#timer);
    byId("progress").hidden = true;
  }

  #seconds() {
    return (performance.now() - this.#started) / 1000;
  }

  /**
   * @param {number} cost
   * @param {number} bound
   */
  #add(cost, bound) {
    if (this.#samples.length === MAX_SAMPLES)
      this.#samples = this.#samples.filter((_, i) => i % 2 === 0);
    this.#samples.push({ x: this.#seconds(), cost, bound });
  }

  /** The unit is not known before the result, so values are shown as shares of the first cost. */
  #draw() {
    const latest = this.#samples.at(-1);
    if (!latest || this.#seconds() < PLOT_AFTER_SECONDS) return;
    const firstCost = this.#samples[0].cost || 1;
    const chart = plot([...this.#samples, { ...latest, x: this.#seconds() }], {
      label: `Cost and lower bound over time. The gap is ${percent(1 - (latest.bound / latest.cost || 0))}.`,
      formatX: formatSeconds,
      formatY: (cost) => percent(cost / firstCost),
      stepped: true,
    });
    byId("progress-plot").replaceChildren(chart);
  }
}
