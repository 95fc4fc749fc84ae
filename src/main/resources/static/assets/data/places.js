// The places and sites, as the service understood them.
import { call } from "../service/client.js";
import { MEDIA_TYPES } from "../service/job.js";
import { toBody } from "../service/question.js";

export class PlaceList {
  /** @param {any[]} features */
  constructor(features) {
    /** @type {string[]} */
    this.ids = features.map(({ properties }) => properties.id);
    /** @type {string[]} */
    this.names = features.map(({ properties }) => properties.label ?? properties.id);
    this.weights = Float64Array.from(features, ({ properties }) => properties.weight ?? 1);
    this.x = Float64Array.from(features, ({ geometry }) => geometry?.coordinates[0] ?? NaN);
    this.y = Float64Array.from(features, ({ geometry }) => geometry?.coordinates[1] ?? NaN);
    this.indexOf = new Map(this.ids.map((id, index) => [id, index]));
    this.located = !this.x.some(Number.isNaN);
  }

  /**
   * @param {string} text
   * @returns {number} the one with this name or id, else the first whose name holds the text, else -1
   */
  find(text) {
    const wanted = text.trim().toLowerCase();
    const exact = this.names.findIndex((name) => name.toLowerCase() === wanted);
    if (exact >= 0) return exact;
    return (
      this.indexOf.get(text.trim()) ??
      this.names.findIndex((name) => name.toLowerCase().includes(wanted))
    );
  }
}

export class Places {
  /**
   * @param {Pick<import("../service/question.js").Question, "files" | "reading">} data
   * @param {any} check the service's answer, as GeoJSON
   */
  constructor(data, check) {
    const listOf = (/** @type {string} */ role) =>
      new PlaceList(check.features.filter((/** @type {any} */ f) => f.properties.role === role));
    this.data = data;
    this.check = check;
    /** @type {boolean} */
    this.geographic = check.geographic;
    /** @type {string | undefined} */
    this.unit = check.unit;
    this.points = listOf("point");
    this.sites = check.sitesArePoints ? this.points : listOf("site");
  }

  /**
   * Has the service read the data, under a question that any data can be asked.
   *
   * @param {Places["data"]} data
   * @param {AbortSignal} signal
   */
  static async read(data, signal) {
    const body = toBody(data, { l: 1, openingCost: 0 });
    const response = await call("ftm/check", {
      method: "POST",
      body,
      accept: MEDIA_TYPES.geojson,
      signal,
    });
    return new Places(data, await response.json());
  }
}
