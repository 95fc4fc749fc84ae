// What the page asks: files, which only the service reads, and the fields beside them.
import { MEDIA_TYPES } from "./job.js";

/**
 * @typedef {object} Question
 * @property {Record<string, File>} files by the name of their part, such as "points"
 * @property {Record<string, any>} reading how to read them, and how to measure a trip
 * @property {keyof typeof import("../goals.js").GOALS} goal
 * @property {"ftc" | "ftm"} objective
 * @property {Record<string, any>} fields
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
 * @param {Pick<Question, "files" | "reading">} question
 * @param {object} fields
 */
export function toBody({ files, reading }, fields) {
  const body = new FormData();
  body.append(
    "options",
    new Blob([JSON.stringify({ ...reading, ...fields })], { type: MEDIA_TYPES.json }),
  );
  for (const [part, file] of Object.entries(files)) {
    body.append(part, file.slice(0, file.size, mediaType(file)), file.name);
  }
  return body;
}

/** @param {string} word */
const shellQuoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/**
 * The same question for a POSIX shell in the files' folder. The key itself is never written.
 *
 * @param {Question} question
 * @param {boolean} needsKey
 */
export function toCurl({ files, objective, reading, fields }, needsKey) {
  const uploads = Object.entries(files).map(([part, file]) => {
    // curl has a quoting of its own, without which a comma or a semicolon would end the name.
    const path = `"./${file.name.replace(/["\\]/g, "\\$&")}"`;
    return `-F ${shellQuoted(`${part}=@${path};type=${mediaType(file)}`)}`;
  });
  return [
    `curl ${shellQuoted(new URL(objective, document.baseURI).href)}`,
    ...(needsKey ? ['-H "Authorization: Bearer $HOLDFAST_KEY"'] : []),
    `--form-string ${shellQuoted(`options=${JSON.stringify({ ...fields, ...reading })}`)}`,
    ...uploads,
  ].join(" \\\n  ");
}
