// The unit in which trips are both shown and typed.
import { amount } from "./format.js";

/** @typedef {{name: string, symbol: string, size: number}} Unit `size` is in the service's unit */

/** @type {Record<string, number>[]} the sizes of units that convert into each other */
const FAMILIES = [
  { km: 1000, m: 1, mi: 1609.344 },
  { min: 60, s: 1, h: 3600, ms: 0.001 },
];

/**
 * @param {string} [given] the service's unit, if it knows it
 * @returns {Unit[]} the usual one first
 */
export function unitsFor(given = "") {
  const family = FAMILIES.find((sizes) => given in sizes);
  if (family) {
    return Object.entries(family).map(([symbol, size]) => ({
      name: symbol,
      symbol,
      size: size / family[given],
    }));
  }
  if (given) return [{ name: given, symbol: given, size: 1 }];
  return [
    { name: "As in the file", symbol: "", size: 1 },
    { name: "km, from a file in metres", symbol: "km", size: 1000 },
    { name: "min, from a file in seconds", symbol: "min", size: 60 },
  ];
}

/**
 * @param {number | null | undefined} value in the service's unit
 * @param {Unit} unit
 */
export function formatTrip(value, { symbol, size }) {
  if (!Number.isFinite(value)) return "out of reach";
  return amount(value / size) + (symbol && `\u00a0${symbol}`);
}
