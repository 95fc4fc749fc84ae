// What is shown of a study: which placement, which centers are down, and which place is chosen.
import { byId } from "./dom.js";
import { showCenters } from "./panels/centers.js";
import { showCurve } from "./panels/curve.js";
import { hideError, showError } from "./panels/error.js";
import { hideCurl } from "./panels/export.js";
import { showOutage } from "./panels/outage.js";
import { centersOf, showNoPlace, showPlace, showSite } from "./panels/place.js";
import { showSummary, showViews, showWarnings } from "./panels/summary.js";
import { showToday } from "./panels/today.js";
import { ServiceError } from "./service/client.js";

export class Explorer {
  /** @type {import("./study.js").Scene} */
  scene;
  #map;
  #handlers;
  /** @type {Set<number>} as last asked for, which the scene may not show yet */
  #failed = new Set();
  #point = -1;
  /** @type {import("./study.js").Placement | undefined} */
  #today;
  #pending = new AbortController();
  #closed = new AbortController();

  /**
   * @param {import("./study.js").Study} study
   * @param {import("./map/map-view.js").MapView | undefined} map
   * @param {{onLeaveOut: (outliers: number) => void, siteMenu: (site: number) => Node}} handlers
   */
  constructor(study, map, handlers) {
    this.study = study;
    this.#map = map;
    this.#handlers = handlers;
    this.scene = { view: "proposal", placement: study.best };
    byId("answer").hidden = false;
    hideCurl();
    showWarnings(study, handlers.onLeaveOut);
    this.show();
    if (study.hasToday) {
      study.placement("today", this.#closed.signal).then((today) => {
        this.#today = today;
        if (!this.#closed.signal.aborted) showToday(study, today);
      }, showError);
    }
  }

  /** @param {string} view shown with all its centers up */
  showView(view) {
    this.#change(view, new Set());
  }

  /** @param {string} text */
  find(text) {
    const { points, sites } = this.study.places;
    const [point, site] = [points.find(text), sites.find(text)];
    const isExact = sites.names[site]?.toLowerCase() === text.trim().toLowerCase();
    if (site >= 0 && sites !== points && (point < 0 || isExact)) this.#visitSite(site);
    else if (point >= 0) this.#visit(point);
    else showNoPlace(text);
  }

  /** @param {number} site a center, which fails or is restored */
  toggle(site) {
    const failed = new Set(this.#failed);
    if (!failed.delete(site)) failed.add(site);
    if (failed.size < this.scene.placement.centers.length) this.#change(this.scene.view, failed);
    else
      showError(
        new ServiceError({
          detail: "This is the last center that is up. Without it, no place is served.",
        }),
      );
  }

  /** @param {number} point -1 for none */
  choose(point) {
    const { points, sites } = this.study.places;
    this.#point = point;
    showPlace(this.study, this.scene, point);
    if (point >= 0 && points === sites) byId("place").append(this.#handlers.siteMenu(point));
    this.#map?.showTrips(point, centersOf(this.scene, point));
  }

  show() {
    const { study, scene } = this;
    const onPoint = (/** @type {number} */ point) => this.#visit(point);
    showSummary(study, scene, onPoint);
    showViews(study, scene.view);
    showToday(study, this.#today);
    showCenters(study, scene, {
      onToggle: (site) => this.toggle(site),
      onSite: (site) => this.#visitSite(site),
    });
    showOutage(study, scene.outage, { onPoint, onRestore: () => this.showView(scene.view) });
    showCurve(study, scene, (view) => this.showView(view));
    this.#map?.show(scene);
    this.choose(this.#point);
  }

  close() {
    this.#pending.abort();
    this.#closed.abort();
    byId("answer").hidden = true;
    byId("answer").ariaBusy = "false";
  }

  /**
   * @param {string} view
   * @param {Set<number>} failed
   */
  async #change(view, failed) {
    this.#failed = failed;
    this.#pending.abort();
    const { signal } = (this.#pending = new AbortController());
    hideError();
    byId("answer").ariaBusy = "true";
    try {
      const scene = await this.study.scene(view, failed, signal);
      if (signal.aborted) return;
      this.scene = scene;
      this.show();
    } catch (error) {
      if (signal.aborted) return;
      this.#failed = this.scene.outage?.failed ?? new Set();
      showViews(this.study, this.scene.view);
      showError(error);
    }
    byId("answer").ariaBusy = "false";
  }

  /** @param {number} point */
  #visit(point) {
    this.choose(point);
    this.#map?.reveal(point);
  }

  /** @param {number} site */
  #visitSite(site) {
    this.choose(-1);
    showSite(this.study.places.sites.names[site], this.#handlers.siteMenu(site));
    this.#map?.openMenu(site);
  }
}
