// The question: its goal, its numbers, and the unit in which trips are typed.
import { byId } from "../dom.js";
import { count } from "../format.js";
import { GOALS } from "../goals.js";
import { useApiKey } from "../service/client.js";
import { unitsFor } from "../units.js";
import { field, filled, form, showUseful } from "./fields.js";
import { readSiteLists, SITE_LISTS } from "./site-lists.js";

const PLAIN = [
  "k",
  "l",
  "timeLimit",
  "outliers",
  "budget",
  "maxMoves",
  "reserve",
  "failureProbability",
];
const TRIPS = ["coverRadius", "maxDistance", "minSeparation"];
const AMOUNTS_OR_COLUMNS = ["capacity", "demand", "openingCost"];

let units = unitsFor();
let unit = units[0];

export const shownUnit = () => unit;

/** @param {{onSolve: () => void, onUnit: () => void}} handlers */
export function wireForm({ onSolve, onUnit }) {
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    onSolve();
  });
  form.addEventListener("input", explain);
  // A field that is not valid cannot say so from inside a closed section.
  form.addEventListener(
    "invalid",
    ({ target }) => target.closest("details")?.setAttribute("open", ""),
    true,
  );
  byId("unit").addEventListener("change", () => {
    const chosen = units[byId("unit").selectedIndex];
    for (const [name, value] of Object.entries(filled(TRIPS))) {
      field(name).value = Number(((value * unit.size) / chosen.size).toPrecision(10));
    }
    unit = chosen;
    explain();
    onUnit();
  });
  explain();
}

/**
 * @param {string | undefined} given the service's unit
 * @param {string} [wanted] the name of the unit to show, if it fits
 */
export function offerUnits(given, wanted = unit.name) {
  units = unitsFor(given);
  unit = units.find(({ name }) => name === wanted) ?? units[0];
  byId("unit").replaceChildren(
    ...units.map(({ name }) => new Option(name, name, false, name === unit.name)),
  );
  explain();
}

/** Empties what only made sense for other places. */
export function forgetPlaces() {
  for (const name of [
    ...SITE_LISTS,
    ...TRIPS,
    ...AMOUNTS_OR_COLUMNS,
    "maxMoves",
    "budget",
    "outliers",
    "reserve",
  ]) {
    field(name).value = "";
  }
}

/**
 * @param {import("../data/places.js").Places} places
 * @returns {import("../service/question.js").Question}
 */
export function readQuestion(places) {
  const fields = { ...filled(PLAIN), ...readSiteLists(places.sites) };
  if (fields.failureProbability) fields.failureProbability /= 100;
  for (const [name, value] of Object.entries(filled(TRIPS))) fields[name] = value * unit.size;
  for (const [name, text] of Object.entries(filled(AMOUNTS_OR_COLUMNS))) {
    const plain = /^\d{1,3}(,\d{3})+$/.test(text) ? text.replaceAll(",", "") : text;
    fields[name] = Number.isFinite(Number(plain)) ? Number(plain) : text;
  }
  const goal = field("goal").value;
  return { ...places.data, goal, objective: GOALS[goal].objective, fields };
}

function explain() {
  const l = Math.max(1, Math.floor(field("l").valueAsNumber) || 1);
  byId("l-hint").textContent =
    l === 1
      ? "Each place has one center, and no backup."
      : `Each place has a first center and ${count(l - 1, "backup")}.`;
  showUseful("goal", [field("goal").value]);
  for (const note of form.querySelectorAll("[data-unit]"))
    note.textContent = `(${unit.symbol || "file’s unit"})`;
  useApiKey(byId("api-key").value);
}
