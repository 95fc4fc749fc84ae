// The frame and the backdrop of x/y data. Leaflet's latitude is y, and its longitude x.
import { element } from "../dom.js";
import { number } from "../format.js";
import { addCanvasLayer, WORLD } from "./canvas-layer.js";

const MIN_GRID_PIXELS = 70;

/**
 * A frame in which the data fills the world at zoom 0, whatever its unit.
 *
 * @param {L.LatLngBounds} bounds
 * @returns {L.CRS}
 */
export function planeFrame(bounds) {
  const span = Math.max(bounds.getEast() - bounds.getWest(), bounds.getNorth() - bounds.getSouth());
  const scale = WORLD / (span || 1);
  const transformation = L.transformation(
    scale,
    -scale * bounds.getWest(),
    -scale,
    scale * bounds.getNorth(),
  );
  return Object.assign({}, L.CRS.Simple, { transformation });
}

/**
 * Adds a square grid with round steps, and says how large a square is.
 *
 * @param {L.Map} map
 */
export function addGrid(map) {
  const note = element("div", { className: "leaflet-control-attribution" });
  Object.assign(new L.Control({ position: "bottomright" }), { onAdd: () => note }).addTo(map);
  addCanvasLayer(map, "tilePane", (context, { left, top, width, height }) => {
    const origin = map.project([0, 0]);
    const unit = map.project([0, 1]).x - origin.x;
    const power = 10 ** Math.floor(Math.log10(MIN_GRID_PIXELS / unit));
    const step =
      power * ([1, 2, 5].find((factor) => factor * power * unit >= MIN_GRID_PIXELS) ?? 10);
    const pixels = step * unit;
    context.fillStyle = "#e4e7ea";
    for (let x = (origin.x - left) % pixels; x < width; x += pixels)
      context.fillRect(Math.round(x), 0, 1, height);
    for (let y = (origin.y - top) % pixels; y < height; y += pixels)
      context.fillRect(0, Math.round(y), width, 1);
    note.textContent = `Grid step ${number(step)}`;
  });
}
