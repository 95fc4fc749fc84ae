// The lists of sites that are open today, kept or ruled out: one name or id on each line.
import { byId } from "../dom.js";
import { ServiceError } from "../service/client.js";
import { field } from "./fields.js";

/** @typedef {import("../data/places.js").PlaceList} PlaceList */
/** @typedef {"start" | "required" | "forbidden"} ListName */

/** @type {ListName[]} */
export const SITE_LISTS = ["start", "required", "forbidden"];
const OPPOSITE = { required: "forbidden", forbidden: "required" };

/**
 * @param {ListName} list
 * @returns {string[]}
 */
const linesOf = (list) =>
  field(list)
    .value.split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

/**
 * @param {PlaceList} sites
 * @param {string} line
 * @returns {number[]} the sites that it may mean
 */
function meanings({ indexOf, names }, line) {
  const site = indexOf.get(line) ?? indexOf.get(/ \(id (.+)\)$/.exec(line)?.[1]);
  if (site !== undefined) return [site];
  return [...names.keys()].filter((index) => names[index].toLowerCase() === line.toLowerCase());
}

/**
 * @param {PlaceList} sites
 * @param {number} site
 */
function lineFor(sites, site) {
  const name = sites.names[site].replace(/\s+/g, " ");
  const meant = meanings(sites, name);
  return meant.length === 1 && meant[0] === site ? name : `${name} (id ${sites.ids[site]})`;
}

/**
 * @param {PlaceList} sites
 * @returns {Record<string, string[]>} the ids in each list that has any
 */
export function readSiteLists(sites) {
  const idOf = (/** @type {string} */ line) => {
    const meant = meanings(sites, line);
    if (meant.length === 1) return sites.ids[meant[0]];
    byId("site-lists").open = true;
    const choices = meant.slice(0, 5).map((site) => `“${lineFor(sites, site)}”`);
    throw new ServiceError({
      detail:
        meant.length === 0
          ? `No site is called “${line}”.`
          : `Several sites are called “${line}”. Write ${choices.join(" or ")}.`,
    });
  };
  return Object.fromEntries(
    SITE_LISTS.map((list) => [list, [...new Set(linesOf(list).map(idOf))]]).filter(
      ([, ids]) => ids.length > 0,
    ),
  );
}

/**
 * @param {PlaceList} sites
 * @param {ListName} list
 * @returns {Set<number>} the sites that it clearly names
 */
export const listed = (sites, list) =>
  new Set(
    linesOf(list)
      .map((line) => meanings(sites, line))
      .filter((meant) => meant.length === 1)
      .flat(),
  );

/**
 * @param {PlaceList} sites
 * @param {ListName} list
 * @param {number} site
 */
export function toggleListed(sites, list, site) {
  const without = (/** @type {ListName} */ name) =>
    linesOf(name).filter((line) => meanings(sites, line).join() !== String(site));
  const added = listed(sites, list).has(site) ? [] : [lineFor(sites, site)];
  field(list).value = [...without(list), ...added].join("\n");
  if (list in OPPOSITE) field(OPPOSITE[list]).value = without(OPPOSITE[list]).join("\n");
  byId("site-lists").open = true;
}
