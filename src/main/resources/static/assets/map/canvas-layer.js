// A canvas that is painted when the map comes to rest. While the map moves, Leaflet only shifts and
// scales the picture, so panning and zooming cost the same for any number of points.

/**
 * The painted part of the map. A position at zoom 0, times `scale`, less `left` and `top`, is a
 * position on the canvas.
 *
 * @typedef {{scale: number, left: number, top: number, width: number, height: number}} View
 */

/** The share of the map's size that is painted beyond each edge, to be there when panned in. */
const MARGIN = 0.25;
const MAX_PIXEL_RATIO = 2;

/** The side of the world, in pixels at zoom 0. */
export const WORLD = 256;

/**
 * @param {L.Map} map
 * @param {string} pane
 * @param {(context: CanvasRenderingContext2D, view: View) => void} paint
 * @returns {() => void} paints again
 */
export function addCanvasLayer(map, pane, paint) {
  const canvas = document.createElement("canvas");
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  // Despite its name, this overlay keeps any element in place.
  const overlay = L.svgOverlay(/** @type {any} */ (canvas), map.getBounds(), { pane }).addTo(map);

  function repaint() {
    const scale = 2 ** map.getZoom();
    const visible = map.getPixelBounds();
    const margin = map.getSize().multiplyBy(MARGIN).round();
    const from = visible.getTopLeft().subtract(margin);
    const to = visible.getBottomRight().add(margin);
    if (!map.options.crs?.infinite) {
      // Leaflet clamps latitudes, which would squeeze a picture that reached past a pole.
      from.y = Math.max(from.y, 0);
      to.y = Math.max(from.y, Math.min(to.y, Math.floor(WORLD * scale)));
    }
    const view = { scale, left: from.x, top: from.y, width: to.x - from.x, height: to.y - from.y };
    const ratio = Math.min(devicePixelRatio, MAX_PIXEL_RATIO);
    canvas.width = view.width * ratio;
    canvas.height = view.height * ratio;
    context.scale(ratio, ratio);
    paint(context, view);
    overlay.setBounds(L.latLngBounds(map.unproject(from), map.unproject(to)));
  }

  map.on("moveend", repaint);
  repaint();
  return repaint;
}
