// The lines from places to their centers.

/** @typedef {import("./point-cloud.js").PointCloud} PointCloud */

/** Of more places in view, an even sample gets lines. */
const MAX_LINKS = 1500;

/**
 * @param {CanvasRenderingContext2D} context
 * @param {import("./canvas-layer.js").View} view
 * @param {object} links
 * @param {PointCloud} links.points
 * @param {PointCloud} links.sites
 * @param {Map<number, string>} links.colours of the centers
 * @param {(point: number) => number[]} links.centersOf
 * @param {boolean} links.broken
 */
export function drawLinks(context, view, { points, sites, colours, centersOf, broken }) {
  const shown = [...points.x.keys()].filter((point) => points.isInView(view, point));
  context.save();
  context.globalAlpha = 0.35;
  context.lineWidth = 1;
  context.setLineDash(broken ? [3, 4] : []);
  for (let i = 0; i < shown.length; i += Math.ceil(shown.length / MAX_LINKS)) {
    const from = points.spot(view, shown[i]);
    for (const center of centersOf(shown[i])) {
      const to = sites.spot(view, center);
      context.beginPath();
      context.moveTo(from.x, from.y);
      context.lineTo(to.x, to.y);
      context.strokeStyle = colours.get(center);
      context.stroke();
    }
  }
  context.restore();
}
