// The backdrop of geographic data: the operator's tiles if there are any, else the bundled outline.
import { element } from "../dom.js";
import { addCanvasLayer, WORLD } from "./canvas-layer.js";

/** @typedef {{points: L.Point[], box: L.Bounds}} Line at zoom 0 */
/** @typedef {{tileUrl?: string, tileAttribution?: string}} PageConfig */

const LAND = "#fbfaf6";
/** Closer in, the coarse coast would put a town's streets in the sea. */
const MAX_OUTLINE_ZOOM = 9;

/** @type {Promise<{land: Line[], borders: Line[]}> | undefined} */
let outline;

/**
 * @param {L.Map} map
 * @param {PageConfig} config
 */
export async function addWorld(map, { tileUrl, tileAttribution = "" }) {
  if (tileUrl) {
    // Leaflet takes the credit as markup.
    const attribution = element("span", {}, tileAttribution).innerHTML;
    L.tileLayer(tileUrl, {
      attribution,
      maxZoom: map.getMaxZoom(),
      referrerPolicy: "origin",
    }).addTo(map);
    return;
  }
  map.attributionControl.addAttribution("Made with Natural Earth");
  /** @type {Awaited<typeof outline>} */
  let lines = undefined;
  const repaint = addCanvasLayer(map, "tilePane", (context, view) => {
    if (!lines) return;
    if (map.getZoom() > MAX_OUTLINE_ZOOM) {
      context.fillStyle = LAND;
      context.fillRect(0, 0, view.width, view.height);
      return;
    }
    context.lineJoin = "bevel";
    trace(context, view, lines.land);
    context.fillStyle = LAND;
    context.fill("evenodd");
    context.strokeStyle = "#b9c7d3";
    context.stroke();
    trace(context, view, lines.borders);
    context.strokeStyle = "#d8d5cc";
    context.stroke();
  });
  let removed = false;
  map.on("unload", () => (removed = true));
  lines = await (outline ??= loadOutline());
  if (!removed) repaint();
}

/** src/main/outline/build-outline.js writes the file, and states its format. */
async function loadOutline() {
  const { stepsPerDegree, land, borders } = await (
    await fetch(new URL("outline.json", import.meta.url))
  ).json();
  const decode = (/** @type {number[]} */ steps) => {
    const points = [];
    for (let i = 0, lon = 0, lat = 0; i < steps.length; i += 2) {
      lon += steps[i] / stepsPerDegree;
      lat += steps[i + 1] / stepsPerDegree;
      points.push(L.CRS.EPSG3857.latLngToPoint(L.latLng(lat, lon), 0));
    }
    return { points, box: L.bounds(points) };
  };
  return { land: land.map(decode), borders: borders.map(decode) };
}

/**
 * Makes a path of the lines in view, in each copy of the world, less the steps too small to see.
 *
 * @param {CanvasRenderingContext2D} context
 * @param {import("./canvas-layer.js").View} view
 * @param {Line[]} lines
 */
function trace(context, { scale, left, top, width, height }, lines) {
  context.beginPath();
  const side = WORLD * scale;
  for (let copy = Math.floor(left / side) - 1; (copy - 1) * side < left + width; copy++) {
    const shift = left - copy * side;
    const visible = L.bounds(
      [shift / scale, top / scale],
      [(shift + width) / scale, (top + height) / scale],
    );
    for (const { points } of lines.filter((line) => line.box.intersects(visible))) {
      let [lastX, lastY] = [points[0].x * scale - shift, points[0].y * scale - top];
      context.moveTo(lastX, lastY);
      for (const point of points) {
        const x = point.x * scale - shift;
        const y = point.y * scale - top;
        if (Math.abs(x - lastX) + Math.abs(y - lastY) < 1.5) continue;
        context.lineTo(x, y);
        lastX = x;
        lastY = y;
      }
    }
  }
}
