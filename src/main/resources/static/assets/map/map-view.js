// The map of the places: its backdrop, the sites, and a scene's centers and trips.
import { byId, element } from "../dom.js";
import { addCanvasLayer } from "./canvas-layer.js";
import { MARKER_PIXELS, writeNames } from "./layout.js";
import { groupPoints, showLegend } from "./legend.js";
import { drawLinks } from "./links.js";
import { addGrid, planeFrame } from "./plane.js";
import { PointCloud } from "./point-cloud.js";
import { addRoads } from "./roads.js";
import { signsOf, SiteMarkers } from "./site-markers.js";
import { colourCenters, SITE } from "./symbols.js";
import { addWorld } from "./world.js";

/** @typedef {import("../study.js").Scene} Scene */

const CLICK_REACH_PIXELS = 12;
/** How far the view closes in on places that all but coincide. */
const MAX_FIRST_ZOOM = 16;
/** The heaviest places in view are named, one for so many pixels of the canvas. */
const PIXELS_PER_NAME = 50_000;
const MAX_CENTER_NAMES = 300;

export class MapView {
  #places;
  #map;
  /** @type {{positions: L.LatLng[], cloud: PointCloud}} */
  #points;
  /** @type {{positions: L.LatLng[], cloud: PointCloud}} */
  #sites;
  /** @type {number[]} the places that have a name of their own, the heaviest first */
  #named;
  #menu;
  #markers;
  #worst = L.layerGroup();
  #trips = L.layerGroup();
  /** @type {Scene | undefined} */
  #scene;
  /** @type {Map<number, string>} */
  #colours = new Map();
  /** @type {import("./point-cloud.js").Group[]} */
  #groups = [];

  /**
   * @param {import("../data/places.js").Places} places
   * @param {import("./world.js").PageConfig} config
   * @param {{menu: (site: number) => Node, onPoint: (point: number) => void, onError: (error: unknown) => void}} handlers
   */
  constructor(places, config, { menu, onPoint, onError }) {
    const { points, sites, geographic, data } = places;
    this.#places = places;
    this.#menu = menu;
    this.#named = [...points.ids.keys()]
      .filter((point) => /\p{L}/u.test(points.names[point]))
      .sort((a, b) => points.weights[b] - points.weights[a]);

    const lists = [...new Set([points, sites])];
    const west = geographic ? westEdge(lists.flatMap(({ x }) => [...x])) : -Infinity;
    const positions = lists.map(({ x, y }) =>
      Array.from(x, (lon, i) => L.latLng(y[i], lon < west ? lon + 360 : lon)),
    );
    const bounds = L.latLngBounds(positions.flat());
    const crs = geographic ? L.CRS.EPSG3857 : planeFrame(bounds);
    const layers = positions.map((list) => {
      const projected = list.map((position) => crs.latLngToPoint(position, 0));
      const cloud = new PointCloud(
        Float64Array.from(projected, (p) => p.x),
        Float64Array.from(projected, (p) => p.y),
      );
      return { positions: list, cloud };
    });
    [this.#points, this.#sites] = [layers[0], layers.at(-1)];

    byId("map").classList.toggle("plane", !geographic);
    const animate = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    const map = L.map("map", {
      crs,
      maxZoom: 18,
      zoomSnap: 0.25,
      attributionControl: geographic,
      zoomAnimation: animate,
      fadeAnimation: false,
      inertia: animate,
    });
    this.#map = map.fitBounds(bounds, { padding: [32, 32], maxZoom: MAX_FIRST_ZOOM });
    if (geographic) {
      map.attributionControl.setPrefix("Leaflet");
      L.control.scale({ position: "topright" }).addTo(map);
      addWorld(map, config).catch(onError);
      if (data.files.roads || data.reading.map) addRoads(map, data, onError);
    } else {
      addGrid(map);
    }
    this.#markers = new SiteMarkers(map);
    this.repaint = addCanvasLayer(map, "overlayPane", (context, view) =>
      this.#paint(context, view),
    );
    // Leaflet follows only the window's size, and a longer legend also takes room from the map.
    const resizes = new ResizeObserver(() => map.invalidateSize({ animate: false }));
    resizes.observe(byId("map"));
    map.on("unload", () => resizes.disconnect());
    map.addLayer(this.#worst).addLayer(this.#trips);
    map.on("click", ({ latlng }) => {
      const [point, site] = [this.#points, this.#sites].map(({ cloud }) =>
        cloud.nearest(map.project(latlng, 0), CLICK_REACH_PIXELS / 2 ** map.getZoom()),
      );
      onPoint(point);
      if (site >= 0) this.openMenu(site);
    });
    this.show(undefined);
  }

  /** @param {Scene | undefined} scene none before a solve */
  show(scene) {
    const { points, sites } = this.#places;
    this.#scene = scene;
    this.#colours = colourCenters(scene?.placement.centers ?? [], sites);
    this.#groups = groupPoints(points, scene, this.#colours);
    const signs = signsOf(sites, scene);
    const states = new Set(signs.flatMap((sign) => sign.states));
    if (sites !== points) states.add("site");
    this.#map.closePopup();
    this.#markers.show(signs, {
      names: sites.names,
      colours: this.#colours,
      position: (site) => this.#sites.positions[site],
      onClick: (site) => this.openMenu(site),
    });
    this.#worst.clearLayers();
    const worst = (scene?.outage?.after ?? scene?.placement)?.worst ?? -1;
    if (worst >= 0) {
      const icon = L.divIcon({
        className: "marker worst",
        iconSize: [MARKER_PIXELS, MARKER_PIXELS],
      });
      const options = { icon, keyboard: false, interactive: false, zIndexOffset: -1000 };
      L.marker(this.#points.positions[worst], options).addTo(this.#worst);
      states.add("worst");
    }
    showLegend(this.#groups, states);
    this.repaint();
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
    const from = this.#points.positions[point];
    const style = { color: "#1c2733", weight: 2, interactive: false, pane: "shadowPane" };
    centers.forEach((center, rank) => {
      L.polyline([from, this.#sites.positions[center]], {
        ...style,
        dashArray: rank > 0 ? "5 6" : undefined,
      }).addTo(this.#trips);
    });
    L.circleMarker(from, { ...style, radius: 8, fill: false })
      .bindTooltip(element("span", {}, this.#places.points.names[point]), {
        permanent: true,
        direction: "top",
        offset: [0, -8],
      })
      .addTo(this.#trips);
  }

  /** @param {number} site */
  openMenu(site) {
    const name = element("p", {}, element("strong", {}, this.#places.sites.names[site]));
    const position = this.#markers.positionOf(site) ?? this.#sites.positions[site];
    this.#map.openPopup(element("div", {}, name, this.#menu(site)), position, {
      offset: [0, -4],
      minWidth: 200,
    });
  }

  /** @param {number} point */
  reveal(point) {
    this.#map.panInside(this.#points.positions[point], { padding: [60, 60] });
  }

  remove() {
    this.#map.remove();
    byId("legend").replaceChildren();
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {import("./canvas-layer.js").View} view
   */
  #paint(context, view) {
    const [points, sites] = [this.#points.cloud, this.#sites.cloud];
    if (this.#scene) {
      const { placement, outage } = this.#scene;
      const firstOf = (point) => (outage?.after ?? placement).assignments[point].slice(0, 1);
      const backupsOf = (point) =>
        placement.assignments[point].filter((site) => !outage?.failed.has(site)).slice(1);
      const links = { points, sites, colours: this.#colours };
      if (byId("show-backup").checked)
        drawLinks(context, view, { ...links, centersOf: backupsOf, broken: true });
      if (byId("show-first").checked)
        drawLinks(context, view, { ...links, centersOf: firstOf, broken: false });
    }
    points.paint(context, view, this.#groups);
    if (sites !== points)
      sites.paint(context, view, [{ symbol: SITE, points: [...sites.x.keys()] }]);
    const markers = this.#markers.arrange(context, view, sites);
    if (byId("show-names").checked) this.#name(context, view, markers);
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {import("./canvas-layer.js").View} view
   * @param {{site: number, x: number, y: number}[]} markers
   */
  #name(context, view, markers) {
    if (markers.length > MAX_CENTER_NAMES) return;
    const { points, sites } = this.#places;
    const { cloud } = this.#points;
    const marked = new Set(points === sites ? markers.map(({ site }) => site) : []);
    const heaviest = this.#named
      .filter((point) => !marked.has(point) && cloud.isInView(view, point))
      .slice(0, (view.width * view.height) / PIXELS_PER_NAME);
    const names = [
      ...markers.map((marker) => ({ ...marker, name: sites.names[marker.site], strong: true })),
      ...heaviest.map((point) => ({
        ...cloud.spot(view, point),
        name: points.names[point],
        strong: false,
      })),
    ];
    const { min, max } = this.#map.getPixelBounds();
    const corner = [view.left, view.top];
    writeNames(context, names, markers, L.bounds(min.subtract(corner), max.subtract(corner)));
  }
}

/**
 * Cuts the globe at the widest gap between the places, so that those around the date line stay together.
 *
 * @param {number[]} longitudes
 * @returns {number} the first longitude east of the cut
 */
function westEdge(longitudes) {
  const sorted = Float64Array.from(longitudes).sort();
  let west = sorted[0];
  let widest = west + 360 - sorted[sorted.length - 1];
  for (let i = 1; i < sorted.length; i++) {
    if (sorted[i] - sorted[i - 1] > widest) [west, widest] = [sorted[i], sorted[i] - sorted[i - 1]];
  }
  return west;
}
