// Builds elements. Strings always become text nodes, so a caller's ids can never be markup.

/** @typedef {Node | string} Child */

/**
 * @param {string} id
 * @returns {any} the element, which index.html is known to hold
 */
export const byId = (id) => document.getElementById(id);

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {Child[]} children
 */
export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

/** @param {string} text */
export const hint = (text) => element("p", { className: "hint" }, text);

/**
 * @param {string} text
 * @param {() => void} onclick
 */
export const linkButton = (text, onclick) =>
  element("button", { type: "button", className: "link", onclick }, text);

/**
 * @param {string} text
 * @param {() => void} onclick
 */
export const button = (text, onclick) => element("button", { type: "button", onclick }, text);

/**
 * A table of names and their values.
 *
 * @param {Child[][]} rows
 * @param {string} [caption]
 * @param {string[]} [heads] of the columns of values
 */
export function facts(rows, caption, heads) {
  const table = element("table", { className: "facts" });
  if (caption) table.createCaption().append(caption);
  for (const [name, ...values] of rows) {
    const cells = values.map((value) => element("td", {}, value));
    table.insertRow().append(element("th", { scope: "row" }, name), ...cells);
  }
  if (heads) {
    const cells = heads.map((head) => element("th", { scope: "col" }, head));
    table
      .createTHead()
      .insertRow()
      .append(element("td"), ...cells);
  }
  return table;
}
