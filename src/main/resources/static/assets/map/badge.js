// The sign of a center, on the map, in the legend and in the list.
import { element } from "../dom.js";

/** @type {Record<string, string>} */
const SIGNS = { failed: "✕", closed: "−", forbidden: "⊘" };

/**
 * @param {string} states class names, such as "opened kept"
 * @param {string} [text]
 */
export const badge = (states, text = SIGNS[states] ?? "") =>
  element("span", { className: `badge ${states}` }, text);
