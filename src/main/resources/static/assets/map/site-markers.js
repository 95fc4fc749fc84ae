// The markers of centers and of listed sites. Those that stand together are moved apart.
import { listed } from "../form/site-lists.js";
import { badge } from "./badge.js";
import { MARKER_PIXELS, spread } from "./layout.js";

/** @typedef {{site: number, states: string[], text?: string}} Sign */

/**
 * @param {import("../data/places.js").PlaceList} sites
 * @param {import("../study.js").Scene | undefined} scene
 * @returns {Sign[]}
 */
export function signsOf(sites, scene) {
  const [today, kept, ruledOut] = ["start", "required", "forbidden"].map((list) =>
    listed(sites, list),
  );
  /** @type {Map<number, Sign>} */
  const signs = new Map();
  scene?.placement.centers.forEach(({ index: site }, rank) => {
    const states = [
      "center",
      kept.has(site) && "kept",
      today.size > 0 && !today.has(site) && "opened",
      scene.outage?.takers.has(site) && "taking",
    ].filter(Boolean);
    signs.set(
      site,
      scene.outage?.failed.has(site)
        ? { site, states: ["failed"] }
        : { site, states, text: String(rank + 1) },
    );
  });
  for (const [state, list] of Object.entries({ forbidden: ruledOut, kept, closed: today })) {
    for (const site of list) if (!signs.has(site)) signs.set(site, { site, states: [state] });
  }
  return [...signs.values()];
}

export class SiteMarkers {
  #map;
  #layer = L.layerGroup();
  /** @type {Map<number, L.Marker>} by site */
  #markers = new Map();

  /** @param {L.Map} map */
  constructor(map) {
    this.#map = map.addLayer(this.#layer);
  }

  /**
   * The list of centers serves the keyboard, so the markers are no tab stops.
   *
   * @param {Sign[]} signs
   * @param {object} sites
   * @param {string[]} sites.names
   * @param {Map<number, string>} sites.colours
   * @param {(site: number) => L.LatLng} sites.position
   * @param {(site: number) => void} sites.onClick
   */
  show(signs, { names, colours, position, onClick }) {
    this.#layer.clearLayers();
    this.#markers.clear();
    for (const { site, states, text } of signs) {
      const html = badge(states.join(" "), text);
      if (colours.has(site)) html.style.setProperty("--colour", colours.get(site));
      const icon = L.divIcon({
        className: `marker ${states[0]}`,
        html,
        iconSize: [MARKER_PIXELS, MARKER_PIXELS],
      });
      const marker = L.marker(position(site), { icon, keyboard: false, title: names[site] });
      this.#markers.set(site, marker.on("click", () => onClick(site)).addTo(this.#layer));
    }
  }

  /** @param {number} site */
  positionOf(site) {
    return this.#markers.get(site)?.getLatLng();
  }

  /**
   * Moves the markers in view apart, and ties each to its true position.
   *
   * @param {CanvasRenderingContext2D} context
   * @param {import("./canvas-layer.js").View} view
   * @param {import("./point-cloud.js").PointCloud} cloud of the sites
   * @returns {{site: number, x: number, y: number}[]} where they are on the canvas
   */
  arrange(context, view, cloud) {
    const sites = [...this.#markers.keys()];
    const move = (site, { x, y }) =>
      this.#markers.get(site).setLatLng(this.#map.unproject([x + view.left, y + view.top]));
    for (const site of sites) move(site, cloud.spot(view, site));
    const shown = sites.filter((site) => cloud.isInView(view, site));
    const spots = shown.map((site) => cloud.spot(view, site));
    Object.assign(context, { strokeStyle: "#1c2733", lineWidth: 1.5 });
    return spread(spots).map((spot, i) => {
      move(shown[i], spot);
      context.beginPath();
      context.arc(spots[i].x, spots[i].y, 1.5, 0, 2 * Math.PI);
      context.lineTo(spot.x, spot.y);
      context.stroke();
      return { site: shown[i], ...spot };
    });
  }
}
