// Guesses what each file holds. The guess is shown, and the user can change it.
import { isJson } from "../service/question.js";
import { columnNames } from "./column-names.js";

/** @typedef {{file: File, role: string}} Upload `role` names its part of a request; empty if unused */

export const ROLES = {
  points: "Places",
  sites: "Sites",
  matrix: "Matrix",
  edges: "Edges",
  roads: "Roads",
};

const EXTRACT = /\.(pbf|osm|osm\.gz)$/i;
const SITE_NAME = /site|store|candidate|facilit|depot|station|warehouse/i;
const MATRIX_NAME = /matrix|distance|duration|minutes|seconds|times/i;
const EDGE_NAME = /edge|link|network|graph/i;
const POSITION = /(^|[^a-z])(lat|latitude|breite|x|x1|easting|wkt|geometry|coordinates)($|[^a-z])/i;
const EDGE_END = /^(source|u)$/i;
const PAIR_END = /^(from|origin|destination)/i;
const ROUTING_REPLY = /"(durations|distances|times|elements)"\s*:/;
const HEAD_BYTES = 1 << 16;

/** @param {File} file */
async function guessRole(file) {
  if (EXTRACT.test(file.name)) return "roads";
  const places = SITE_NAME.test(file.name) ? "sites" : "points";
  if (isJson(file))
    return ROUTING_REPLY.test(await file.slice(0, HEAD_BYTES).text()) ? "matrix" : places;
  const columns = await columnNames(file, {});
  const has = (/** @type {RegExp} */ pattern) => columns.some((name) => pattern.test(name));
  if (has(POSITION)) return places;
  if (MATRIX_NAME.test(file.name)) return "matrix";
  if (EDGE_NAME.test(file.name) || has(EDGE_END)) return "edges";
  if (has(PAIR_END)) return has(/^length/i) ? "edges" : "matrix";
  // A grid of distances has an empty corner.
  return /^(""|)[,;\t]/.test(await file.slice(0, 4).text()) ? "matrix" : places;
}

/**
 * A new file takes its role from an earlier one, which stays in the list as unused.
 *
 * @param {Upload[]} earlier
 * @param {File[]} files
 * @returns {Promise<Upload[]>}
 */
export async function addFiles(earlier, files) {
  const kept = earlier.filter(({ file }) => !files.some(({ name }) => name === file.name));
  /** @type {Upload[]} */
  const added = [];
  const taken = (/** @type {string} */ role) => added.some((upload) => upload.role === role);
  // Of two lists of places, the longer is likelier to be the demand.
  for (const file of files.toSorted((a, b) => b.size - a.size)) {
    let role =
      earlier.find((upload) => upload.file.name === file.name)?.role || (await guessRole(file));
    if (role === "points" && taken(role)) role = "sites";
    added.push({ file, role: taken(role) ? "" : role });
  }
  const all = [
    ...kept.map(({ file, role }) => ({ file, role: taken(role) ? "" : role })),
    ...added,
  ];
  const lists = all.filter(({ role }) => role && role !== "roads");
  if (lists.length === 1 && lists[0].role === "sites") lists[0].role = "points";
  return all;
}
