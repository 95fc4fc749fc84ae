// Numbers in words that people read.

const LOCALE = "en";
const rounded = new Intl.NumberFormat(LOCALE, { maximumSignificantDigits: 3 });
const whole = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 0 });
const compact = new Intl.NumberFormat(LOCALE, {
  notation: "compact",
  compactDisplay: "long",
  maximumSignificantDigits: 3,
});
const share = new Intl.NumberFormat(LOCALE, { style: "percent", maximumSignificantDigits: 2 });
const ordinals = new Intl.PluralRules(LOCALE, { type: "ordinal" });
/** @type {Record<string, string>} */
const ORDINAL_ENDINGS = { one: "st", two: "nd", few: "rd" };

/** @param {number} value */
export const number = (value) => (Math.abs(value) >= 1000 ? whole : rounded).format(value);

/** @param {number} value a weight or a sum, which may be in the billions */
export const amount = (value) => (value >= 1e6 ? compact.format(value) : number(value));

/** @param {number} fraction */
export const percent = (fraction) =>
  fraction > 0 && fraction < 1e-4 ? "under 0.01%" : share.format(fraction);

/**
 * @param {number} n
 * @param {string} noun
 */
export const count = (n, noun) => `${whole.format(n)} ${noun}${n === 1 ? "" : "s"}`;

/** @param {number} l */
export const nearest = (l) =>
  l === 1 ? "nearest" : `${l}${ORDINAL_ENDINGS[ordinals.select(l)] ?? "th"} nearest`;

/**
 * @param {number} value in metres if geographic, else in the file's own unit
 * @param {boolean} geographic
 */
export function distance(value, geographic) {
  if (!Number.isFinite(value)) return "out of reach";
  if (!geographic) return amount(value);
  return value === 0 || value >= 1000
    ? `${amount(value / 1000)}\u00a0km`
    : `${number(value)}\u00a0m`;
}
