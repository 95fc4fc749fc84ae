// Reads and restores the form's named controls.
import { byId } from "../dom.js";

/** @type {HTMLFormElement} */
export const form = byId("question");

/**
 * @param {string} name
 * @returns {any} its control
 */
export const field = (name) => form.elements.namedItem(name);

/**
 * @param {string[]} names
 * @returns {Record<string, any>} those that are enabled and not blank, numbers as numbers
 */
export function filled(names) {
  return Object.fromEntries(
    names
      .map(field)
      .filter((control) => !control.disabled && control.value.trim())
      .map(({ name, type, value }) => [name, type === "number" ? Number(value) : value.trim()]),
  );
}

/**
 * Shows the controls that have a use, and takes the others out of the question.
 *
 * @param {"goal" | "file"} attribute the data attribute in which a label lists its uses
 * @param {string[]} present
 */
export function showUseful(attribute, present) {
  for (const label of form.querySelectorAll(`label[data-${attribute}]`)) {
    label.hidden = !label.dataset[attribute].split(" ").some((use) => present.includes(use));
    label.control.disabled = label.hidden;
  }
}

/** @returns {Record<string, string>} every value. The API key has no name, so it is not among them */
export const formValues = () =>
  Object.fromEntries(
    [...form.querySelectorAll("[name]")].map(({ name }) => [name, field(name).value]),
  );

/** @param {Record<string, string>} values */
export function restoreValues(values) {
  for (const [name, value] of Object.entries(values)) {
    const control = field(name);
    if (!control) continue;
    control.value = value;
    if (control.value !== value) control.add(new Option(value, value, false, true));
  }
}
