// A small plot of cost and lower bound, against time or against k.

/** @typedef {{x: number, cost: number, bound: number}} Sample */

const [WIDTH, HEIGHT] = [270, 132];
const [LEFT, RIGHT, TOP, BOTTOM] = [64, WIDTH - 8, 8, HEIGHT - 36];

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 * @param {(Node | string)[]} children
 */
function svg(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, String(value));
  node.append(...children);
  return node;
}

/** @type {(x: number, y: number, anchor: "start" | "end", words: string) => SVGElement} */
const text = (x, y, anchor, words) => svg("text", { x, y, "text-anchor": anchor }, words);

/**
 * @param {Sample[]} samples at least one, by rising x
 * @param {object} options
 * @param {string} options.label what the plot shows, for screen readers
 * @param {(x: number) => string} options.formatX
 * @param {(y: number) => string} options.formatY
 * @param {boolean} [options.stepped] whether a value holds until the next, as it does over time
 * @param {boolean} [options.inverted] whether a lower cost is drawn higher
 * @param {number} [options.current] the x to mark
 * @param {(x: number) => void} [options.onPick] makes the dots clickable
 */
export function plot(samples, { label, formatX, formatY, stepped, inverted, current, onPick }) {
  const [first, last] = [samples[0].x, samples[samples.length - 1].x];
  const high = Math.max(...samples.map((sample) => sample.cost));
  const lowest = Math.min(...samples.map((sample) => sample.bound));
  const low = lowest < high ? lowest : 0;
  const [top, bottom] = inverted ? [low, high] : [high, low];
  const toX = (/** @type {number} */ x) =>
    LEFT + ((RIGHT - LEFT) * (x - first)) / (last - first || 1);
  const toY = (/** @type {number} */ y) => TOP + ((BOTTOM - TOP) * (top - y)) / (top - bottom || 1);
  const line = (/** @type {"cost" | "bound"} */ series) => {
    const moves = samples.map((sample, i) => {
      const [x, y] = [toX(sample.x), toY(sample[series])];
      return i === 0 ? `M${x} ${y}` : stepped ? `H${x}V${y}` : `L${x} ${y}`;
    });
    return svg("path", { class: series, d: moves.join("") });
  };
  const dots = stepped ? samples.slice(-1) : samples;
  const keyY = HEIGHT - 4;
  return svg(
    "svg",
    { class: "plot", viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": label },
    svg("path", { class: "rule", d: `M${LEFT} ${TOP}H${RIGHT}M${LEFT} ${BOTTOM}H${RIGHT}` }),
    text(LEFT - 6, TOP + 4, "end", formatY(top)),
    text(LEFT - 6, BOTTOM + 4, "end", formatY(bottom)),
    text(LEFT, BOTTOM + 16, "start", formatX(first)),
    text(RIGHT, BOTTOM + 16, "end", formatX(last)),
    line("bound"),
    line("cost"),
    ...dots.map(({ x, cost }) => {
      const dot = svg(
        "circle",
        { cx: toX(x), cy: toY(cost), r: x === current ? 6 : 3.5 },
        svg("title", {}, `${formatX(x)}: ${formatY(cost)}`),
      );
      dot.classList.toggle("current", x === current);
      if (onPick) dot.addEventListener("click", () => onPick(x));
      return dot;
    }),
    svg("path", { class: "cost", d: `M${LEFT} ${keyY - 4}h18` }),
    text(LEFT + 24, keyY, "start", "Found"),
    svg("path", { class: "bound", d: `M${LEFT + 72} ${keyY - 4}h18` }),
    text(LEFT + 96, keyY, "start", "Proven bound"),
  );
}
