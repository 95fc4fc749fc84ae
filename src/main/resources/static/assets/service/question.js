// What the page asks: a file, which only the service reads, and the parameters beside it.
import { MEDIA_TYPES } from "./job.js";

/**
 * @typedef {object} Question
 * @property {File} file
 * @property {"ftc" | "ftm"} objective
 * @property {Record<string, string>} reading how to read the file: its columns and its dialect
 * @property {{k: number, l: number, timeLimit?: number, outliers?: number, minSeparation?: number}} fields
 */

/** @param {File} file */
export const isJson = (file) => /\.(geo)?json$/i.test(file.name);

/**
 * Browsers give a CSV file all sorts of types, so the name decides. The service works out the rest.
 *
 * @param {File} file
 */
function mediaType(file) {
  if (isJson(file)) return /\.json$/i.test(file.name) ? MEDIA_TYPES.json : MEDIA_TYPES.geojson;
  return /\.csv$/i.test(file.name) ? MEDIA_TYPES.csv : "application/octet-stream";
}

/**
 * The fields go as JSON, where a list of ids may be long and an id may hold a comma.
 *
 * @param {Question} question
 * @param {object} fields
 */
export function toBody({ file, reading }, fields) {
  const body = new FormData();
  body.append(
    "options",
    new Blob([JSON.stringify({ ...reading, ...fields })], { type: MEDIA_TYPES.json }),
  );
  body.append("points", file.slice(0, file.size, mediaType(file)), file.name);
  return body;
}

/** @param {string} word */
const shellQuoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/**
 * The same question for a POSIX shell in the file's folder. The key itself is never written.
 *
 * @param {Question} question
 * @param {boolean} needsKey
 */
export function toCurl({ file, objective, reading, fields }, needsKey) {
  const url = new URL(objective, document.baseURI);
  for (const [name, value] of Object.entries({ ...fields, ...reading })) {
    url.searchParams.set(name, String(value));
  }
  return [
    `curl ${shellQuoted(url.href)}`,
    ...(needsKey ? ['-H "Authorization: Bearer $HOLDFAST_KEY"'] : []),
    `-H ${shellQuoted(`Content-Type: ${mediaType(file)}`)}`,
    `--data-binary ${shellQuoted(`@${file.name}`)}`,
  ].join(" \\\n  ");
}
