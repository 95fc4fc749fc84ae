// The roads of an uploaded extract or of an operator's map, under the places.
import { element } from "../dom.js";
import { call } from "../service/client.js";
import { addCanvasLayer } from "./canvas-layer.js";

/** Colour and width of each kind, in the order of painting. */
const STYLES = {
  path: ["#e6e2d8", 0.6],
  street: ["#d3cfc6", 0.9],
  ferry: ["#a9c3da", 1],
  secondary: ["#bdb5a5", 1.4],
  major: ["#d2a862", 2],
};
/** How many levels the view may close in before finer lines are fetched. */
const ZOOM_SLACK = 2;

/**
 * @param {L.Map} map
 * @param {import("../data/places.js").Places["data"]} data
 * @param {(error: unknown) => void} onError
 */
export function addRoads(map, { files, reading }, onError) {
  /** @type {Record<string, L.Point[][]>} at zoom 0 */
  let lines = {};
  /** @type {{box: L.LatLngBounds, zoom: number} | undefined} */
  let fetched;
  let pending = new AbortController();
  let credit = "";

  map.createPane("roads").style.zIndex = "250";
  const repaint = addCanvasLayer(map, "roads", (context, { scale, left, top }) => {
    context.lineJoin = "round";
    for (const [kind, [strokeStyle, lineWidth]] of Object.entries(STYLES)) {
      context.beginPath();
      for (const line of lines[kind] ?? []) {
        line.forEach(({ x, y }, i) =>
          context[i === 0 ? "moveTo" : "lineTo"](x * scale - left, y * scale - top),
        );
      }
      Object.assign(context, { strokeStyle, lineWidth }).stroke();
    }
  });

  /**
   * @param {string} query
   * @param {RequestInit & {accept: string}} options
   */
  function request(query, options) {
    if (!files.roads) return call(`maps/${encodeURIComponent(reading.map)}/roads${query}`, options);
    const body = new FormData();
    body.append("roads", files.roads);
    return call(`maps/roads${query}`, { ...options, method: "POST", body });
  }

  async function refresh() {
    if (fetched?.box.contains(map.getBounds()) && map.getZoom() <= fetched.zoom + ZOOM_SLACK)
      return;
    fetched = { box: map.getBounds().pad(1), zoom: map.getZoom() };
    pending.abort();
    const { signal } = (pending = new AbortController());
    const response = await request(`?bbox=${fetched.box.toBBoxString()}`, {
      accept: "application/geo+json",
      signal,
    });
    const { features, attribution, complete } = await response.json();
    if (signal.aborted) return;
    // An extract is sent and read anew each time, which finer bends alone are not worth.
    if (files.roads && complete) fetched.zoom = Infinity;
    lines = Object.fromEntries(
      features.map(({ properties, geometry }) => [
        properties.kind,
        geometry.coordinates.map((line) => line.map(([lon, lat]) => map.project([lat, lon], 0))),
      ]),
    );
    // Leaflet takes the credit as markup.
    map.attributionControl.removeAttribution(credit);
    credit = element("span", {}, attribution).innerHTML;
    map.attributionControl.addAttribution(credit);
    repaint();
  }

  map.on("moveend", () => refresh().catch(onError));
  map.on("unload", () => pending.abort());
  refresh().catch(onError);
}
