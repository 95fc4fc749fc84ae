// Paints the points, and finds the one under the pointer.
import { drawSymbol } from "./symbols.js";

/** @typedef {{symbol: import("./symbols.js").PointSymbol, points: number[]}} Group */
/** @typedef {import("./canvas-layer.js").View} View */

/** With more points in view, they are painted as plain squares, which is many times faster. */
const MAX_SHAPES = 5000;
/** Up to this many points in view have their full size. */
const ROOMY = 600;
const MAX_LINKS = 400;

export class PointCloud {
  /**
   * @param {Float64Array} x positions at zoom 0
   * @param {Float64Array} y
   */
  constructor(x, y) {
    this.x = x;
    this.y = y;
  }

  /**
   * @param {CanvasRenderingContext2D} context
   * @param {View} view
   * @param {Group[]} groups later ones lie on top
   */
  paint(context, { scale, left, top, width, height }, groups) {
    const x = (/** @type {number} */ point) => this.x[point] * scale - left;
    const y = (/** @type {number} */ point) => this.y[point] * scale - top;
    const inView = groups.map(({ points }) =>
      points.filter((p) => x(p) >= 0 && x(p) < width && y(p) >= 0 && y(p) < height),
    );
    const total = inView.reduce((sum, points) => sum + points.length, 0);
    const size = Math.min(1, (ROOMY / total) ** 0.25);
    groups.forEach(({ symbol }, group) => {
      if (total <= MAX_SHAPES) {
        for (const point of inView[group]) drawSymbol(context, symbol, x(point), y(point), size);
        return;
      }
      const side = Math.max(2, Math.round(1.7 * symbol.radius * size));
      context.fillStyle = symbol.colour;
      for (const point of inView[group]) {
        context.fillRect(
          Math.round(x(point) - side / 2),
          Math.round(y(point) - side / 2),
          side,
          side,
        );
      }
    });
  }

  /**
   * Draws a faint line from points to their centers; from an even sample, if there are many.
   *
   * @param {CanvasRenderingContext2D} context
   * @param {View} view
   * @param {number[]} points
   * @param {(point: number) => number} centerOf
   * @param {string} colour
   */
  link(context, { scale, left, top }, points, centerOf, colour) {
    context.beginPath();
    for (let i = 0; i < points.length; i += Math.ceil(points.length / MAX_LINKS)) {
      const center = centerOf(points[i]);
      context.moveTo(this.x[points[i]] * scale - left, this.y[points[i]] * scale - top);
      context.lineTo(this.x[center] * scale - left, this.y[center] * scale - top);
    }
    context.strokeStyle = colour;
    context.stroke();
  }

  /**
   * @param {L.Point} position at zoom 0
   * @param {number} reach
   * @returns {number} the nearest point within reach, or -1
   */
  nearest(position, reach) {
    let [found, least] = [-1, reach * reach];
    for (let point = 0; point < this.x.length; point++) {
      const squared = (this.x[point] - position.x) ** 2 + (this.y[point] - position.y) ** 2;
      if (squared < least) [found, least] = [point, squared];
    }
    return found;
  }
}
