// Numbers in words that people read.

const LOCALE = "en";
const rounded = new Intl.NumberFormat(LOCALE, { maximumSignificantDigits: 3 });
const whole = new Intl.NumberFormat(LOCALE, { maximumFractionDigits: 0 });
const compact = new Intl.NumberFormat(LOCALE, {
  notation: "compact",
  compactDisplay: "long",
  maximumSignificantDigits: 3,
});
const share = new Intl.NumberFormat(LOCALE, { style: "percent", maximumSignificantDigits: 3 });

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

/** @param {number} rank of a place's center, from 0 */
export const rankName = (rank) => ["First center", "Backup"][rank] ?? `Backup ${rank}`;

/** @param {string[]} words */
export const list = (words) => new Intl.ListFormat(LOCALE).format(words);
