// A solved question, and the what-ifs that the service evaluates on it.
import { distance, nearest } from "./format.js";
import { call } from "./service/client.js";
import { toBody } from "./service/question.js";

/**
 * Open centers and whom they serve. The page sends no sites, so a center's index is a point's.
 *
 * @typedef {object} Placement
 * @property {{index: number, id: string, load: number}[]} centers
 * @property {number[]} distances to each point's l-th nearest center
 * @property {number[][]} assignments each point's centers, nearest first
 * @property {number} worst the point that travels farthest, or -1
 * @property {{max: number, mean: number}} [trips] to the nearest center, if evaluated
 */

/**
 * @typedef {object} Outage
 * @property {Set<number>} failed
 * @property {Placement} before with l = 1, so that its distances are the trips really made
 * @property {Placement} after
 * @property {number[]} displaced the points that lost their center, the longest detour first
 * @property {Map<number, number>} takers the load that each center gains, the largest first
 */

/** @typedef {{baseline: boolean, placement: Placement, outage?: Outage}} Scene */

export class Study {
  /** @type {Map<string, Placement>} the evaluations with no center down, of which there are three at most */
  #kept = new Map();

  /**
   * @param {import("./service/question.js").Question} question
   * @param {any} geojson the job's result
   */
  constructor(question, { features, ...result }) {
    /** @type {any[]} */
    const points = features.filter((/** @type {any} */ f) => f.properties.role === "point");
    this.question = question;
    this.result = result;
    /** @type {boolean} */
    this.geographic = result.geographic;
    /** @type {string[]} */
    this.ids = points.map((point) => point.properties.id);
    this.weights = Float64Array.from(points, (point) => point.properties.weight);
    this.totalWeight = this.weights.reduce((sum, weight) => sum + weight, 0);
    this.x = Float64Array.from(points, (point) => point.geometry?.coordinates[0] ?? NaN);
    this.y = Float64Array.from(points, (point) => point.geometry?.coordinates[1] ?? NaN);
    /** Whether a column gives points their own l, which then holds in every evaluation. */
    this.hasOwnL = Boolean(result.columns?.points?.l);
    /** The center that a trip goes to, in words. */
    this.rank = this.hasOwnL ? "l-th nearest" : nearest(question.fields.l);
    const indexOf = new Map(result.centers.map((/** @type {any} */ c) => [c.id, c.index]));
    this.best = toPlacement({
      ...result,
      distances: points.map((point) => point.properties.distance),
      assignments: points.map(({ properties }) => {
        const centers = [];
        while (properties[`center${centers.length + 1}`] != null) {
          centers.push(indexOf.get(properties[`center${centers.length + 1}`]));
        }
        return centers;
      }),
    });
  }

  /** @param {number} value */
  formatDistance = (value) => distance(value, this.geographic);

  /**
   * A weighted sum says little to people, so it is shown as the weighted mean.
   *
   * @param {number} cost
   */
  asTrip = (cost) => (this.question.objective === "ftm" ? cost / (this.totalWeight || 1) : cost);

  /**
   * @param {boolean} baseline whether to show the paper's placement
   * @param {Set<number>} failed
   * @param {AbortSignal} signal
   * @returns {Promise<Scene>}
   */
  async scene(baseline, failed, signal) {
    const { l, outliers } = this.question.fields;
    const placement = baseline ? await this.#whole(baseline, { l, outliers }, signal) : this.best;
    if (failed.size === 0) return { baseline, placement };
    const [before, after] = await Promise.all([
      this.#whole(baseline, { l: 1 }, signal),
      this.#evaluate(baseline, { l: 1, failed: [...failed].map((site) => this.ids[site]) }, signal),
    ]);
    return { baseline, placement, outage: this.#compare(failed, before, after) };
  }

  /**
   * @param {boolean} baseline
   * @param {object} fields
   * @param {AbortSignal} signal
   */
  async #whole(baseline, fields, signal) {
    const key = JSON.stringify([baseline, fields]);
    const placement = this.#kept.get(key) ?? (await this.#evaluate(baseline, fields, signal));
    this.#kept.set(key, placement);
    return placement;
  }

  /**
   * @param {boolean} baseline
   * @param {object} fields
   * @param {AbortSignal} signal
   */
  async #evaluate(baseline, fields, signal) {
    /** @type {number[]} */
    const sites = baseline ? this.result.baseline.centers : this.best.centers.map((c) => c.index);
    const body = toBody(this.question, { ...fields, centers: sites.map((site) => this.ids[site]) });
    return toPlacement(await (await call("evaluate", { method: "POST", body, signal })).json());
  }

  /**
   * @param {Set<number>} failed
   * @param {Placement} before
   * @param {Placement} after
   * @returns {Outage}
   */
  #compare(failed, before, after) {
    const detour = (/** @type {number} */ point) =>
      after.distances[point] - before.distances[point];
    const displaced = [...this.ids.keys()]
      .filter((point) => this.weights[point] > 0 && failed.has(before.assignments[point][0]))
      .sort((a, b) => detour(b) - detour(a));
    const gains = new Map();
    for (const point of displaced) {
      const taker = after.assignments[point][0];
      gains.set(taker, (gains.get(taker) ?? 0) + this.weights[point]);
    }
    const takers = new Map([...gains].sort((a, b) => b[1] - a[1]));
    return { failed, before, after, displaced, takers };
  }
}

/**
 * @param {any} answer a result or an evaluation
 * @returns {Placement}
 */
function toPlacement({ centers, distances, assignments, worstPoint, failureReport }) {
  return {
    centers,
    distances: distances.map((/** @type {number | null} */ value) => value ?? Infinity),
    assignments,
    worst: worstPoint?.index ?? -1,
    trips: failureReport?.levels[0],
  };
}
