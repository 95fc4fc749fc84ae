// The map of one study: its backdrop, its points, its centers and the chosen point's trips.
import { byId, element } from "../dom.js";
import { addCanvasLayer } from "./canvas-layer.js";
import { groupPoints, showLegend } from "./legend.js";
import { addGrid, planeFrame } from "./plane.js";
import { PointCloud } from "./point-cloud.js";
import { DISPLACED } from "./symbols.js";
import { addWorld } from "./world.js";

/** @typedef {import("../study.js").Scene} Scene */

const CLICK_REACH_PIXELS = 14;
const MARKER_PIXELS = 24;
/** How far the view closes in on places that all but coincide. */
const MAX_FIRST_ZOOM = 16;

export class MapView {
  #study;
  #map;
  #longitudes;
  #cloud;
  #repaint;
  #onCenter;
  #markers = L.layerGroup();
  #trips = L.layerGroup();
  /** @type {Scene | undefined} */
  #scene;
  /** @type {import("./point-cloud.js").Group[]} */
  #groups = [];

  /**
   * @param {import("../study.js").Study} study
   * @param {import("./world.js").PageConfig} config
   * @param {{onCenter: (site: number) => void, onPoint: (point: number) => void, onError: (error: unknown) => void}} handlers
   */
  constructor(study, config, { onCenter, onPoint, onError }) {
    this.#study = study;
    this.#onCenter = onCenter;
    this.#longitudes = study.geographic ? unwrap(study.x) : study.x;
    const positions = study.ids.map((_, point) => this.#position(point));
    const bounds = L.latLngBounds(positions);
    const crs = study.geographic ? L.CRS.EPSG3857 : planeFrame(bounds);
    const projected = positions.map((position) => crs.latLngToPoint(position, 0));
    this.#cloud = new PointCloud(
      Float64Array.from(projected, (p) => p.x),
      Float64Array.from(projected, (p) => p.y),
    );

    byId("map").classList.toggle("plane", !study.geographic);
    const animate = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    const map = L.map("map", {
      crs,
      maxZoom: 18,
      zoomSnap: 0.25,
      attributionControl: study.geographic,
      zoomAnimation: animate,
      inertia: animate,
    });
    this.#map = map.fitBounds(bounds, { padding: [24, 24], maxZoom: MAX_FIRST_ZOOM });
    if (study.geographic) {
      map.attributionControl.setPrefix("Leaflet");
      addWorld(map, config).catch(onError);
    } else {
      addGrid(map);
    }
    this.#repaint = addCanvasLayer(map, "overlayPane", (context, view) =>
      this.#paint(context, view),
    );
    // Leaflet follows only the window's size, and a longer legend also takes room from the map.
    const resizes = new ResizeObserver(() => map.invalidateSize({ pan: false }));
    resizes.observe(byId("map"));
    map.on("unload", () => resizes.disconnect());
    map.addLayer(this.#markers).addLayer(this.#trips);
    map.on("click", ({ latlng }) => {
      onPoint(this.#cloud.nearest(map.project(latlng, 0), CLICK_REACH_PIXELS / 2 ** map.getZoom()));
    });
  }

  /** @param {Scene} scene */
  show(scene) {
    const { placement, outage } = scene;
    const groups = groupPoints(this.#study, scene);
    this.#scene = scene;
    this.#groups = groups;
    showLegend(this.#study, scene, groups);
    this.#repaint();
    this.#markers.clearLayers();
    const { worst } = outage?.after ?? placement;
    if (worst >= 0) this.#mark(worst, "worst", { interactive: false, zIndexOffset: -1000 });
    for (const { index, id } of placement.centers) {
      const state = outage?.failed.has(index)
        ? "failed"
        : outage?.takers.has(index)
          ? "taking"
          : "";
      const title = `${id}: click to ${state === "failed" ? "restore" : "fail"} it`;
      // Backups often stand side by side, and a failed one must not vanish under its twin.
      const zIndexOffset = state === "failed" ? 1000 : 0;
      this.#mark(index, `center ${state}`, { title, zIndexOffset }).on("click", () =>
        this.#onCenter(index),
      );
    }
  }

  /**
   * Draws a point's trips: a full line to its nearest center, and broken ones to its backups.
   *
   * @param {number} point -1 for none
   * @param {number[]} centers nearest first
   */
  showTrips(point, centers) {
    this.#trips.clearLayers();
    if (point < 0) return;
    const from = this.#position(point);
    const style = { color: "#1c2733", weight: 2, interactive: false, pane: "shadowPane" };
    centers.forEach((center, rank) => {
      L.polyline([from, this.#position(center)], {
        ...style,
        dashArray: rank > 0 ? "5 6" : undefined,
      }).addTo(this.#trips);
    });
    L.circleMarker(from, { ...style, radius: 8, fill: false })
      .bindTooltip(element("span", {}, this.#study.ids[point]), {
        permanent: true,
        direction: "top",
        offset: [0, -8],
      })
      .addTo(this.#trips);
  }

  /** @param {number} point */
  reveal(point) {
    this.#map.panInside(this.#position(point), { padding: [60, 60] });
  }

  remove() {
    this.#map.remove();
    byId("legend").replaceChildren();
  }

  /** @param {number} point */
  #position(point) {
    return L.latLng(this.#study.y[point], this.#longitudes[point]);
  }

  /**
   * The list of centers serves the keyboard, so the markers are no tab stops.
   *
   * @param {number} point
   * @param {string} kind
   * @param {L.MarkerOptions} options
   */
  #mark(point, kind, options) {
    const icon = L.divIcon({
      className: `marker ${kind}`,
      iconSize: [MARKER_PIXELS, MARKER_PIXELS],
    });
    return L.marker(this.#position(point), { icon, keyboard: false, ...options }).addTo(
      this.#markers,
    );
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {import("./canvas-layer.js").View} view
   */
  #paint(context, view) {
    const outage = this.#scene?.outage;
    if (outage) {
      const centerOf = (/** @type {number} */ point) => outage.after.assignments[point][0];
      this.#cloud.link(context, view, outage.displaced, centerOf, `${DISPLACED.colour}66`);
    }
    this.#cloud.paint(context, view, this.#groups);
  }
}

/**
 * Cuts the globe at the widest gap between the places, so that those around the date line stay together.
 *
 * @param {Float64Array} longitudes
 */
function unwrap(longitudes) {
  const sorted = longitudes.toSorted();
  let west = sorted[0];
  let widest = west + 360 - sorted[sorted.length - 1];
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i] - sorted[i - 1] > widest) [west, widest] = [sorted[i], sorted[i] - sorted[i - 1]];
  }
  return longitudes.map((longitude) => (longitude < west ? longitude + 360 : longitude));
}
