// A solved question, and the what-ifs that the service evaluates on it.
import { GOALS, TOTAL_COST } from "./goals.js";
import { call } from "./service/client.js";
import { toBody } from "./service/question.js";
import { formatTrip } from "./units.js";

/**
 * Open centers and whom they serve.
 *
 * @typedef {object} Placement
 * @property {{index: number, capacity?: number, peakLoad?: number}[]} centers
 * @property {number | null} cost null if some place reaches too few centers
 * @property {number} [lowerBound] for its number of centers, where that is known
 * @property {number[]} distances to each point's last center
 * @property {number[][]} assignments each point's centers, nearest first
 * @property {number} worst the point that travels farthest, or -1
 * @property {number[]} outliers
 * @property {{max: number, mean: number}[]} trips to the first centers, the second, and so on
 * @property {number[]} [covered]
 * @property {number} [openingCost]
 */

/**
 * @typedef {object} Outage
 * @property {Set<number>} failed
 * @property {Placement} before with l = 1, so that its distances are the trips really made
 * @property {Placement} after
 * @property {number[]} displaced the points that lost their center, the longest detour first
 * @property {Map<number, number>} takers the load that each center gains, the largest first
 */

/** @typedef {{view: string, placement: Placement, outage?: Outage}} Scene */

/** The fields that price a given placement. The others steer the search. */
const PRICING = [
  "l",
  "outliers",
  "failureProbability",
  "coverRadius",
  "capacity",
  "demand",
  "reserve",
  "openingCost",
  "budget",
];

export class Study {
  /** @type {Map<string, Placement>} by view: "proposal", "today", "baseline", or a k of the curve */
  #placements = new Map();
  /** @type {{k: number, cost: number, lowerBound: number, centers: {id: string}[]}[]} */
  curve = [];

  /**
   * @param {import("./service/question.js").Question} question
   * @param {import("./data/places.js").Places} places
   * @param {any} geojson the job's result
   * @param {() => import("./units.js").Unit} unit
   */
  constructor(question, places, { features, ...result }, unit) {
    /** @type {any[]} */
    const points = features
      .map(({ properties }) => properties)
      .filter(({ role }) => role === "point");
    const { fields } = question;
    this.question = question;
    this.places = places;
    this.result = result;
    this.formatTrip = (/** @type {number | null} */ value) => formatTrip(value, unit());
    this.demands = Float64Array.from(points, (point) => point.demand ?? point.weight);
    this.totalWeight = places.points.weights.reduce((sum, weight) => sum + weight, 0);
    /** Whether a column gives points their own l, which then holds in every evaluation. */
    this.hasOwnL = Boolean(result.columns?.points?.l);
    /** With fewer than l sites open today, that network has no figures. */
    this.hasToday = fields.start?.length >= fields.l;
    this.hasCapacities = "capacity" in fields;
    this.goal =
      "openingCost" in fields && !("budget" in fields) ? TOTAL_COST : GOALS[question.goal];
    this.best = toPlacement({
      ...result,
      distances: points.map((point) => point.distance),
      assignments: points.map((point) => {
        const centers = [];
        while (point[`center${centers.length + 1}`] != null) {
          centers.push(places.sites.indexOf.get(point[`center${centers.length + 1}`]));
        }
        return centers;
      }),
    });
    this.#placements.set("proposal", this.best);
  }

  /** @param {number | null} cost */
  formatCost = (cost) => (cost === null ? "Not all served" : this.goal.figure(cost, this));

  /**
   * @param {string} view
   * @param {Set<number>} failed
   * @param {AbortSignal} signal
   * @returns {Promise<Scene>}
   */
  async scene(view, failed, signal) {
    const placement = await this.placement(view, signal);
    if (failed.size === 0) return { view, placement };
    const [before, after] = await Promise.all([
      this.#firstTrips(placement, new Set(), signal),
      this.#firstTrips(placement, failed, signal),
    ]);
    return { view, placement, outage: this.#compare(failed, before, after) };
  }

  /**
   * @param {string} view
   * @param {AbortSignal} [signal]
   */
  async placement(view, signal) {
    if (!this.#placements.has(view)) this.#placements.set(view, await this.#price(view, signal));
    return this.#placements.get(view);
  }

  /**
   * @param {Placement} placement
   * @returns {Map<number, number>} the demand that goes first to each center
   */
  loads({ centers, assignments }) {
    const loads = new Map(centers.map(({ index }) => [index, 0]));
    assignments.forEach(([first], point) => {
      if (first !== undefined) loads.set(first, loads.get(first) + this.demands[point]);
    });
    return loads;
  }

  /**
   * @param {string} view
   * @param {AbortSignal} [signal]
   */
  async #price(view, signal) {
    const { fields, objective } = this.question;
    const step = this.curve.find(({ k }) => String(k) === view);
    const centers =
      step?.centers.map(({ id }) => id) ??
      (view === "today" ? fields.start : this.result.baseline.centerIds);
    if (step && this.hasCapacities) {
      // Under capacities the nearest centers may be full, so the service must assign the places.
      const solved = await this.#ask(
        objective,
        { ...fields, k: step.k, required: centers },
        signal,
      );
      return toPlacement({ ...solved, lowerBound: step.lowerBound });
    }
    const pricing = Object.fromEntries(
      Object.entries(fields).filter(([name]) => PRICING.includes(name)),
    );
    const answer = await this.#ask("evaluate", { ...pricing, centers }, signal);
    const travel = objective === "ftc" ? answer.max : answer.sum;
    const cost = travel !== null && this.goal === TOTAL_COST ? travel + answer.openingCost : travel;
    return toPlacement({ ...answer, cost, lowerBound: step?.lowerBound });
  }

  /**
   * Each point goes to the nearest center that is up; under capacities, to the first of its own list.
   *
   * @param {Placement} placement
   * @param {Set<number>} failed
   * @param {AbortSignal} signal
   */
  async #firstTrips({ centers, assignments }, failed, signal) {
    const isUp = (/** @type {number} */ site) => !failed.has(site);
    const fields = {
      l: 1,
      centers: centers
        .map(({ index }) => index)
        .filter(isUp)
        .map((site) => this.places.sites.ids[site]),
      ...(this.hasCapacities && {
        assignments: assignments.map((sites) => sites.filter(isUp).slice(0, 1)),
      }),
    };
    return toPlacement(await this.#ask("evaluate", fields, signal));
  }

  /**
   * @param {string} route
   * @param {object} fields
   * @param {AbortSignal} [signal]
   */
  async #ask(route, fields, signal) {
    return (
      await call(route, { method: "POST", body: toBody(this.question, fields), signal })
    ).json();
  }

  /**
   * @param {Set<number>} failed
   * @param {Placement} before
   * @param {Placement} after
   * @returns {Outage}
   */
  #compare(failed, before, after) {
    const { weights } = this.places.points;
    const detour = (/** @type {number} */ point) =>
      after.distances[point] - before.distances[point];
    const displaced = [...weights.keys()]
      .filter((point) => weights[point] > 0 && failed.has(before.assignments[point][0]))
      .sort((a, b) => detour(b) - detour(a));
    const gains = new Map();
    for (const point of displaced) {
      const [taker] = after.assignments[point];
      if (taker !== undefined) gains.set(taker, (gains.get(taker) ?? 0) + this.demands[point]);
    }
    const takers = new Map([...gains].sort((a, b) => b[1] - a[1]));
    return { failed, before, after, displaced, takers };
  }
}

/**
 * @param {any} answer a result or an evaluation
 * @returns {Placement}
 */
function toPlacement({ distances, worstPoint, outliers = [], ...answer }) {
  return {
    ...answer,
    outliers,
    distances: distances.map((/** @type {number | null} */ value) => value ?? Infinity),
    worst: worstPoint?.index ?? -1,
  };
}
