// Paints the points, and finds the one under the pointer.
import { element } from "../dom.js";
import { drawSymbol } from "./symbols.js";

/** @typedef {{symbol: import("./symbols.js").PointSymbol, points: number[]}} Group */
/** @typedef {import("./canvas-layer.js").View} View */

/** With more points in view, they are painted as plain squares, which is many times faster. */
const MAX_SHAPES = 5000;
/** Up to this many points in view have their full size. */
const ROOMY = 600;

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
  paint(context, view, groups) {
    const batches = groups.map(({ symbol, points }) => ({
      symbol,
      xy: this.#inView(view, points),
    }));
    const total = batches.reduce((sum, { xy }) => sum + xy.length / 2, 0);
    const size = Math.min(1, (ROOMY / total) ** 0.25);
    if (total > MAX_SHAPES) {
      context.imageSmoothingEnabled = false;
      context.drawImage(rasterise(view, batches, size), 0, 0);
      return;
    }
    for (const { symbol, xy } of batches) {
      for (let i = 0; i < xy.length; i += 2) drawSymbol(context, symbol, xy[i], xy[i + 1], size);
    }
  }

  /**
   * @param {View} view
   * @param {number} point
   * @returns {import("./layout.js").Spot} on the canvas
   */
  spot({ scale, left, top }, point) {
    return { x: this.x[point] * scale - left, y: this.y[point] * scale - top };
  }

  /**
   * @param {View} view
   * @param {number} point
   */
  isInView(view, point) {
    const { x, y } = this.spot(view, point);
    return x >= 0 && x < view.width && y >= 0 && y < view.height;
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

  /**
   * @param {View} view
   * @param {number[]} points
   * @returns {Float32Array} x, y, x, y, … on the canvas, of those that are on it
   */
  #inView({ scale, left, top, width, height }, points) {
    const xy = new Float32Array(2 * points.length);
    let length = 0;
    for (const point of points) {
      const x = this.x[point] * scale - left;
      const y = this.y[point] * scale - top;
      if (x < 0 || x >= width || y < 0 || y >= height) continue;
      xy[length++] = x;
      xy[length++] = y;
    }
    return xy.subarray(0, length);
  }
}

/**
 * Writes each point as a square straight into pixels, with no drawing call of its own.
 *
 * @param {View} view
 * @param {{symbol: import("./symbols.js").PointSymbol, xy: Float32Array}[]} batches
 * @param {number} size
 */
function rasterise({ width, height }, batches, size) {
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  for (const { symbol, xy } of batches) {
    const rgb = [1, 3, 5].map((at) => parseInt(symbol.colour.slice(at, at + 2), 16));
    const [pixel] = new Uint32Array(Uint8Array.of(...rgb, 255).buffer);
    const side = Math.max(2, Math.round(1.7 * symbol.radius * size));
    for (let i = 0; i < xy.length; i += 2) {
      const left = Math.max(0, Math.min(Math.round(xy[i] - side / 2), width - side));
      const top = Math.max(0, Math.round(xy[i + 1] - side / 2));
      for (let y = top; y < top + side; y++) {
        for (let x = left; x < left + side; x++) pixels[y * width + x] = pixel;
      }
    }
  }
  const canvas = element("canvas", { width, height });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}
