// What is shown of a study: which placement, which centers are down, and which point is chosen.
import { byId } from "./dom.js";
import { MapView } from "./map/map-view.js";
import { hideError, showError } from "./panels/error.js";
import { hideCurl } from "./panels/export.js";
import { showCenters, showOutage } from "./panels/outage.js";
import { centersOf, findPoint, showNoPlace, showPlace } from "./panels/place.js";
import { showSummary, showWarnings } from "./panels/summary.js";
import { ServiceError } from "./service/client.js";

export class Explorer {
  #map;
  /** @type {import("./study.js").Scene} */
  #scene;
  /** @type {Set<number>} as last asked for, which the scene may not show yet */
  #failed = new Set();
  #point = -1;
  #pending = new AbortController();

  /**
   * @param {import("./study.js").Study} study
   * @param {import("./service/job.js").Job} job that holds its result
   * @param {import("./map/world.js").PageConfig} config
   */
  constructor(study, job, config) {
    this.study = study;
    this.job = job;
    this.#scene = { baseline: false, placement: study.best };
    byId("answer").hidden = false;
    byId("show-baseline").checked = false;
    byId("curve").replaceChildren();
    hideCurl();
    showWarnings(study.result.warnings);
    if (!study.x.some(Number.isNaN)) {
      this.#map = new MapView(study, config, {
        onCenter: (site) => this.#toggle(site),
        onPoint: (point) => this.#choose(point),
        onError: showError,
      });
    }
    this.#show();
  }

  get hasMap() {
    return this.#map !== undefined;
  }

  /** Shows the placement that the checkbox names, with all its centers up. */
  restore() {
    this.#change(new Set());
  }

  /** @param {string} text */
  find(text) {
    this.#visit(findPoint(this.study.ids, text));
    if (this.#point < 0) showNoPlace(text);
  }

  close() {
    this.#pending.abort();
    this.job.erase();
    this.#map?.remove();
    byId("answer").hidden = true;
    byId("answer").ariaBusy = "false";
  }

  /** @param {number} site */
  #toggle(site) {
    const failed = new Set(this.#failed);
    if (!failed.delete(site)) failed.add(site);
    if (failed.size < this.#scene.placement.centers.length) this.#change(failed);
    else
      showError(
        new ServiceError({
          detail: "This is the last center that is up. Without it, no place is served.",
        }),
      );
  }

  /** @param {Set<number>} failed */
  async #change(failed) {
    this.#failed = failed;
    this.#pending.abort();
    const { signal } = (this.#pending = new AbortController());
    hideError();
    byId("answer").ariaBusy = "true";
    try {
      const scene = await this.study.scene(byId("show-baseline").checked, failed, signal);
      if (signal.aborted) return;
      this.#scene = scene;
      this.#show();
    } catch (error) {
      if (signal.aborted) return;
      this.#failed = this.#scene.outage?.failed ?? new Set();
      byId("show-baseline").checked = this.#scene.baseline;
      showError(error);
    }
    byId("answer").ariaBusy = "false";
  }

  #show() {
    const onPoint = (/** @type {number} */ point) => this.#visit(point);
    showSummary(this.study, this.#scene, onPoint);
    showCenters(this.#scene, (site) => {
      this.#toggle(site);
      this.#map?.reveal(site);
    });
    showOutage(this.study, this.#scene.outage, { onPoint, onRestore: () => this.restore() });
    this.#map?.show(this.#scene);
    this.#choose(this.#point);
  }

  /** @param {number} point -1 for none */
  #choose(point) {
    this.#point = point;
    showPlace(this.study, this.#scene, point);
    this.#map?.showTrips(point, centersOf(this.#scene, point));
  }

  /** @param {number} point -1 for none */
  #visit(point) {
    this.#choose(point);
    if (point >= 0) this.#map?.reveal(point);
  }
}
